namespace HtmxTagHelpers;

/// <summary>A command for the script, as a test reads it.</summary>
public sealed class HtmxCommand
{
    internal HtmxCommand(string[] command)
    {
        Name = char.ToUpperInvariant(command[0][0]) + command[0][1..];
        Argument = command[1];
    }

    /// <summary>The name of the builder's method, such as <c>CloseDialog</c>.</summary>
    public string Name { get; }

    /// <summary>What it acts on, such as a selector.</summary>
    public string Argument { get; }
}

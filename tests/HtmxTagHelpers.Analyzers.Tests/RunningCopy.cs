using System.Diagnostics;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers.Tests;

/// <summary>A changed copy of the sample, running in Development.</summary>
internal sealed class RunningCopy : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("htmx-sample-");
    private readonly Process _app;

    public RunningCopy(SampleCopy sample)
    {
        foreach (var file in Directory.EnumerateFiles(SampleCopy.Output, "*", SearchOption.AllDirectories))
        {
            var copy = Path.Combine(_folder.FullName, Path.GetRelativePath(SampleCopy.Output, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        var assembly = Path.Combine(_folder.FullName, "Contacts.dll");
        sample.BuildTo(assembly);
        string[] arguments =
        [
            assembly,
            "--environment=Development",
            "--urls=http://127.0.0.1:0",
            "--hostBuilder:reloadConfigOnChange=false",
            $"--ConnectionStrings:Contacts=Data Source={Path.Combine(_folder.FullName, "copy.db")}",
        ];
        _app = Process.Start(
            new ProcessStartInfo("dotnet", arguments)
            {
                RedirectStandardOutput = true,
                WorkingDirectory = SampleCopy.Folder,
            }
        );
    }

    public async Task<string> Address()
    {
        while (await _app.StandardOutput.ReadLineAsync() is { } line)
        {
            if (Regex.Match(line, @"listening on: (\S+)") is { Success: true } listening)
            {
                return listening.Groups[1].Value;
            }
        }

        throw new InvalidOperationException("The copy of the sample has ended before it listened.");
    }

    public void Dispose()
    {
        _app.Kill();
        _app.WaitForExit();
        _app.Dispose();
        _folder.Delete(recursive: true);
    }
}

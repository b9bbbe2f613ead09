using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>Does in a folder what a page of the manual says: it runs the commands, and puts each example where its sentence says.</summary>
internal sealed class Instructions(string folder)
{
    private const string Block = @"(?<sentence>[^\n]*)\n\n```(?<language>\w+)\n(?<code>.*?)```";

    /// <summary>Gives the output of the last command. The packages are packed already.</summary>
    public async Task<string> Follow(string text)
    {
        var output = "";
        foreach (var block in Regex.Matches(text, Block, RegexOptions.Singleline).Select(match => match.Groups))
        {
            if (block["language"].Value != "sh")
            {
                Edit(block["sentence"].Value, block["code"].Value);
                continue;
            }

            foreach (var words in block["code"].Value.TrimEnd().Split('\n').Select(line => line.Split(' ')))
            {
                output = words is ["dotnet", not "pack", ..] ? await new Dotnet(folder).Run(words[1..]) : output;
                TakeFromNpm(words);
            }
        }

        return output;
    }

    /// <summary>The checkout has installed the same versions, so nothing is downloaded.</summary>
    private void TakeFromNpm(string[] command)
    {
        if (command is ["npm", "install", .. var packages])
        {
            var installed = File.ReadAllText(Repository.PathOf("package.json"));
            Assert.All(packages, package => Assert.Contains($"\"{package.Replace("@", "\": \"")}\"", installed));
        }
        else if (command is ["cp", var file, var target])
        {
            File.Copy(Repository.PathOf(file), Path.Combine(folder, target, Path.GetFileName(file)), overwrite: true);
        }
    }

    private void Edit(string sentence, string code)
    {
        var files = new NewApp(folder);
        if (Regex.Match(sentence, "Save this as `([^`]+)`:$") is { Success: true } save)
        {
            files.Write(save.Groups[1].Value, code);
        }
        else if (Regex.Match(sentence, "Add this to the end of `([^`]+)`:$") is { Success: true } append)
        {
            files.Append(append.Groups[1].Value, code);
        }
        else
        {
            var insert = Regex.Match(sentence, "In `([^`]+)`, add this before `([^`]+)`:$");
            Assert.True(insert.Success, $"This does not say where its code goes: {sentence}");
            files.Replace(insert.Groups[1].Value, insert.Groups[2].Value, code + insert.Groups[2].Value);
        }
    }
}

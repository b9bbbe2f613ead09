using System.Diagnostics;

namespace HtmxTagHelpers;

/// <summary>The dotnet command, in one folder.</summary>
internal sealed class Dotnet(string folder)
{
    public Task<string> Run(params string[] arguments) => Run(expectSuccess: true, arguments);

    public async Task<string> Run(bool expectSuccess, params string[] arguments)
    {
        using var process = Start(arguments);
        var output = string.Concat(
            await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync())
        );
        await process.WaitForExitAsync();
        Assert.True(expectSuccess == (process.ExitCode == 0), output);
        return output;
    }

    public Process Start(params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo("dotnet", arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,

                // A build node would outlive the test and hold its files. The compiler server holds none, and saves most of the time.
                Environment =
                {
                    ["DOTNET_CLI_UI_LANGUAGE"] = "en",
                    ["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0",
                    ["MSBUILDDISABLENODEREUSE"] = "1",
                },
            }
        );
}

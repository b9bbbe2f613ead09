using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

internal static class FileChoice
{
    public static Task Choose(this Tab tab, int bytes, string name = "a.bin") => tab.Choose((name, bytes));

    public static Task Choose(this Tab tab, params (string Name, int Bytes)[] files) =>
        tab["[type=file]"]
            .SetInputFilesAsync(
                files.Select(file => new FilePayload
                {
                    Name = file.Name,
                    MimeType = "application/octet-stream",
                    Buffer = new byte[file.Bytes],
                })
            );
}

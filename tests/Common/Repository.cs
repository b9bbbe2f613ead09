namespace HtmxTagHelpers;

internal static class Repository
{
    private static readonly string Root = Find(new(AppContext.BaseDirectory));

    public static string PathOf(string file) => Path.Combine(Root, file);

    private static string Find(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "HtmxTagHelpers.sln")) ? folder.FullName : Find(folder.Parent);
}

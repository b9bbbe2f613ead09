namespace HtmxTagHelpers;

internal static class PagePath
{
    /// <summary>
    /// The absolute name of a page, which LinkGenerator does not give out; null if that takes a current page and there
    /// is none.
    /// </summary>
    public static string? Resolve(string? page, string? current)
    {
        if (page is null or "")
        {
            return current;
        }

        if (page[0] == '/')
        {
            return page;
        }

        if (current is null)
        {
            return null;
        }

        var segments = current.Split('/').Skip(1).ToList();
        segments.RemoveAt(segments.Count - 1);
        foreach (var segment in page.Split('/'))
        {
            if (segment == ".." && segments.Count > 0)
            {
                segments.RemoveAt(segments.Count - 1);
            }
            else if (segment is not ("." or ""))
            {
                segments.Add(segment);
            }
        }

        return "/" + string.Join("/", segments);
    }
}

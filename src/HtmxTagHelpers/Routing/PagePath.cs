namespace HtmxTagHelpers;

internal static class PagePath
{
    /// <summary>The absolute name of a page, which the catalog needs and LinkGenerator does not give out.</summary>
    public static string Resolve(string? page, string? current)
    {
        if (page is ['/', ..])
        {
            return page;
        }

        if (current is null)
        {
            throw new HtmxException("This view is not rendered by a page, so there is no current page to go by. Give hx-page a name that starts with '/'.");
        }

        if (string.IsNullOrEmpty(page))
        {
            return current;
        }

        List<string> segments = [.. current.Split('/')[1..^1]];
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

        return "/" + string.Join('/', segments);
    }
}

namespace HtmxTagHelpers.Examples;

public static class Jobs
{
    public static Task RunAsync(HtmxStreamWriter stream, Func<IProgress<int>, Task> job)
    {
        var progress = stream.CreateProgress<int>((h, percent) => h.UpdateText("#done", $"{percent}%"));
        return job(progress);
    }
}

namespace HtmxTagHelpers;

/// <summary>Warns once where the output cache, which ignores the request's no-cache, answers after a publish.</summary>
internal sealed class CachedRefreshes
{
    private int _hasWarned;

    public void Watch(HttpContext http) =>
        http.Response.OnStarting(() =>
        {
            if (http.Response.Headers.Age.Count > 0 && Interlocked.Exchange(ref _hasWarned, 1) == 0)
            {
                LiveLog.AnsweredFromCache(Log.For(http), http.Request.Path);
            }

            return Task.CompletedTask;
        });
}

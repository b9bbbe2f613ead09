namespace HtmxTagHelpers;

/// <summary>Deals with an exception in a stream, which no error page can answer any more.</summary>
internal interface IStreamFailures
{
    /// <summary>Tells the log and monitoring tools.</summary>
    void Report(HttpContext http, Exception error);

    /// <summary>Makes the HTML that the page shows.</summary>
    Task<string> RenderAsync(HttpContext http, Exception error);
}

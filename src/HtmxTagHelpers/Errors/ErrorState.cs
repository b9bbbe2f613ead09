namespace HtmxTagHelpers;

/// <summary>Which of the framework's error pages have answered a request.</summary>
internal sealed class ErrorState
{
    public bool RanErrorPage { get; set; }

    public bool ShowsExceptionPage { get; set; }

    public static ErrorState Of(HttpContext http) => http.Feature<ErrorState>() ?? http.AddFeature(new ErrorState());
}

namespace HtmxTagHelpers;

/// <summary>What the parts of a response that is not yet sent need of the whole.</summary>
internal interface IResponseDraft
{
    HttpContext Http { get; }

    HtmxApp App { get; }

    /// <summary>Asks for a last look at the headers, when the status is known.</summary>
    void FinishOnStart();
}

namespace HtmxTagHelpers.Analyzers;

/// <summary>Whether a request sends fields along with its link's values.</summary>
internal enum Fields
{
    None,

    /// <summary>A partial may stand in a form that it does not show.</summary>
    Possible,

    /// <summary>It is a form or a field, stands in a form, or includes something.</summary>
    Sent,
}

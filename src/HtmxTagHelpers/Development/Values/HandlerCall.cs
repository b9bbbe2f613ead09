using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;

namespace HtmxTagHelpers;

/// <summary>A page handler or an action that is about to run. Its arguments hold only what was bound.</summary>
internal sealed record HandlerCall(
    ActionContext Action,
    string Name,
    IEnumerable<ParameterDescriptor> Parameters,
    IDictionary<string, object?> Arguments
);

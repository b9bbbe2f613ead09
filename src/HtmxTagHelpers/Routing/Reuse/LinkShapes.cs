namespace HtmxTagHelpers;

/// <summary>
/// The links that one response has made lately, so that the rows of a table need not each ask LinkGenerator.
/// It lasts for one request, and so never outlives the endpoints, the path base or the ambient values.
/// </summary>
internal sealed class LinkShapes(HttpRequest request, EndpointCatalog catalog)
{
    private const int Capacity = 32;

    private readonly KeyValuePair<string, object?>[] _ambient = [.. request.RouteValues];
    private readonly string? _pathBase = request.PathBase.Value;
    private readonly LinkShape?[] _recent = new LinkShape?[Capacity];
    private uint _added;

    /// <summary>False once an error page, or the view itself, has changed what links depend on.</summary>
    public bool AreCurrent
    {
        get
        {
            var ambient = request.RouteValues;
            if (ambient.Count != _ambient.Length || request.PathBase.Value != _pathBase)
            {
                return false;
            }

            var index = 0;
            foreach (var (key, value) in ambient)
            {
                var earlier = _ambient[index++];
                if (key != earlier.Key || value != earlier.Value)
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>The shape of the link, if it was seen before. Otherwise it takes the place of the oldest.</summary>
    public LinkShape? Recall(Link link, Verbs verb)
    {
        foreach (var shape in _recent)
        {
            if (shape is null)
            {
                break;
            }

            if (shape.Matches(link, verb))
            {
                return shape;
            }
        }

        _recent[_added++ % Capacity] = new(link, verb, request.RouteValues, catalog.TargetKeys);
        return null;
    }
}

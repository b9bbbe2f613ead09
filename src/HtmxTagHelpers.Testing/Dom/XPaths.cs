using System.Xml;
using System.Xml.XPath;

namespace HtmxTagHelpers.Testing;

/// <summary>Evaluates selectors that start with !xpath:, on a copy of the page as XML.</summary>
internal static class XPaths
{
    private const string Start = "!xpath:";

    public static bool Is(string? selector) => selector?.StartsWith(Start, StringComparison.Ordinal) == true;

    public static void RequireExtension(IDocument page, string? selector)
    {
        if (Is(selector) && page.QuerySelector("script[src*=htmx-tag-helpers-xpath]") is null)
        {
            throw new HtmxTestException(
                $"htmx cannot read '{selector}' by itself. Add HtmxExtension.XPath to HtmxOptions.Extensions."
            );
        }
    }

    public static List<IElement> InPage(IElement start, string selector)
    {
        var page = start.Owner!;
        RequireExtension(page, selector);
        var copy = new Copy();
        copy.Add(page.DocumentElement, copy);
        return copy.Select(copy.Originals.FirstOrDefault(pair => pair.Value == start).Key ?? copy, selector);
    }

    /// <summary>The content stands in a body, where a relative path starts.</summary>
    public static List<IElement> InResponse(IParentNode content, string selector)
    {
        var copy = new Copy();
        var body = copy.AppendChild(copy.CreateElement("html"))!.AppendChild(copy.CreateElement("body"))!;
        foreach (var node in ((INode)content).ChildNodes)
        {
            copy.Add(node, body);
        }

        return copy.Select(body, selector);
    }

    private sealed class Copy : XmlDocument
    {
        public Dictionary<XmlNode, IElement> Originals { get; } = [];

        public override XmlElement? GetElementById(string elementId) =>
            Originals.FirstOrDefault(pair => pair.Value.Id == elementId).Key as XmlElement;

        public void Add(INode node, XmlNode parent)
        {
            if (node is IElement element)
            {
                AddElement(element, parent);
            }
            else if (node is IText or IComment)
            {
                parent.AppendChild(node is IText ? CreateTextNode(node.TextContent) : CreateComment(node.TextContent));
            }
        }

        public List<IElement> Select(XmlNode start, string selector)
        {
            // In a header, a path that is not ASCII is percent-encoded.
            var path = selector[Start.Length..];
            try
            {
                var found = start.SelectNodes(path.StartsWith('%') ? Uri.UnescapeDataString(path) : path)!;
                return [.. found.Cast<XmlNode>().Where(Originals.ContainsKey).Select(node => Originals[node])];
            }
            catch (XPathException error)
            {
                throw new HtmxTestException($"'{selector}' is no valid XPath selector: {error.Message}", error);
            }
        }

        private void AddElement(IElement element, XmlNode parent)
        {
            // As in a browser, a name without a prefix finds only HTML's elements.
            var space = element is IHtmlElement ? "" : element.NamespaceUri;
            var copy = CreateElement(XmlConvert.EncodeLocalName(element.LocalName), space);
            foreach (var attribute in element.Attributes.Where(attribute => attribute.Name != "xmlns"))
            {
                copy.SetAttribute(XmlConvert.EncodeLocalName(attribute.Name), attribute.Value);
            }

            Originals[parent.AppendChild(copy)!] = element;
            foreach (var child in element.ChildNodes)
            {
                Add(child, copy);
            }
        }
    }
}

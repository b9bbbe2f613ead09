using System.Collections;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.Primitives;

namespace HtmxTagHelpers;

/// <summary>What the app has read from <c>Request.Query</c> and <c>Request.Form</c> by itself.</summary>
internal sealed class RequestReads
{
    private readonly HashSet<string> _queryKeys = new(StringComparer.OrdinalIgnoreCase);
    private bool _wholeQuery;
    private bool _form;

    // It wraps the features, because setting Request.Query would spell the query string anew.
    public static RequestReads Watch(HttpContext http)
    {
        var reads = new RequestReads();
        if (http.Feature<IQueryFeature>() is { } query)
        {
            http.SetFeature<IQueryFeature>(new WatchedQuery(query, reads));
        }

        if (http.Feature<IFormFeature>() is { Form: not null } form)
        {
            http.SetFeature<IFormFeature>(new WatchedForm(form, reads));
        }

        return reads;
    }

    public bool Has(SentValue value) =>
        value.Source == BindingSource.Form
            ? _form
            : value.Source == BindingSource.Query && (_wholeQuery || _queryKeys.Contains(value.Name));

    private sealed class WatchedQuery(IQueryFeature inner, RequestReads reads) : IQueryFeature
    {
        public IQueryCollection Query
        {
            get => new WatchedKeys(inner.Query, reads);
            set => inner.Query = value;
        }
    }

    private sealed class WatchedKeys(IQueryCollection inner, RequestReads reads) : IQueryCollection
    {
        public int Count => inner.Count;

        public ICollection<string> Keys => ReadAll().Keys;

        public StringValues this[string key] => Read(key)[key];

        public bool ContainsKey(string key) => Read(key).ContainsKey(key);

        public bool TryGetValue(string key, out StringValues value) => Read(key).TryGetValue(key, out value);

        public IEnumerator<KeyValuePair<string, StringValues>> GetEnumerator() => ReadAll().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private IQueryCollection Read(string key)
        {
            reads._queryKeys.Add(key);
            return inner;
        }

        private IQueryCollection ReadAll()
        {
            reads._wholeQuery = true;
            return inner;
        }
    }

    private sealed class WatchedForm(IFormFeature inner, RequestReads reads) : IFormFeature
    {
        public bool HasFormContentType => inner.HasFormContentType;

        public IFormCollection? Form
        {
            get => Read().Form;
            set => inner.Form = value;
        }

        public IFormCollection ReadForm() => Read().ReadForm();

        public Task<IFormCollection> ReadFormAsync(CancellationToken cancellationToken) =>
            Read().ReadFormAsync(cancellationToken);

        private IFormFeature Read()
        {
            reads._form = true;
            return inner;
        }
    }
}

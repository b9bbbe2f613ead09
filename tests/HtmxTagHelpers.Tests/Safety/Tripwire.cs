namespace HtmxTagHelpers.Tests;

/// <summary>Notices each <c>ran(mark)</c> of a user's text that is run, or gets into the page as a handler.</summary>
internal static class Tripwire
{
    public const string Script = """
        {
          window.marks = new Set();
          window.ran = mark => void marks.add(mark);

          const inspect = element => {
            for (const { name, value } of element.attributes) {
              const mark = name.startsWith('on') && /ran\((\d+)\)/.exec(value);
              if (mark) ran(Number(mark[1]));
            }
          };
          new MutationObserver(changes => {
            for (const { type, target, addedNodes } of changes) {
              if (type === 'attributes') inspect(target);
              for (const node of addedNodes) if (node instanceof Element) [node, ...node.querySelectorAll('*')].forEach(inspect);
            }
          }).observe(document, { subtree: true, childList: true, attributes: true });

          // An image fails even outside the page, but a little later. Ours fails after those that came before it.
          window.tripped = async () => {
            await new Promise(resolve => setTimeout(resolve));
            await new Promise(onerror => Object.assign(new Image(), { onerror, src: 'data:,' }));
            await new Promise(resolve => setTimeout(resolve));
            return [...marks];
          };

          // Older browsers leave < and > unescaped in an attribute's value. tests/scripts/old-firefox.mjs runs a real one.
          for (const name of ['innerHTML', 'outerHTML']) {
            const { get } = Object.getOwnPropertyDescriptor(Element.prototype, name);
            Object.defineProperty(Element.prototype, name, {
              get() {
                return get.call(this).replace(/<[a-z][^>]*>/gi, tag => tag.replaceAll('&lt;', '<').replaceAll('&gt;', '>'));
              },
            });
          }
        }
        """;

    public static string Image(int mark = 1) => $"<img src=data:, onerror=ran({mark})>";

    /// <summary>htmx rewrites the start of such a tag wherever it stands, and so ends the attribute around it.</summary>
    public static string BreaksOutOfAttribute(int mark = 1) => $"<hx-a onclick=ran({mark}) ";

    public static Task<int[]> Tripped(this Tab tab) => tab.Eval<int[]>("tripped()");
}

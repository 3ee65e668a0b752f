using System.Globalization;
using System.Text.RegularExpressions;

namespace Heartwood.Formats.Gis;

/// <summary>One bracket of a coordinate system's well-known text, such as <c>UNIT["metre",1]</c>.</summary>
internal sealed partial class WktNode(string kind)
{
    private const int Deepest = 30;

    private readonly List<string> values = [];

    public string Kind => kind;

    public List<WktNode> Children { get; } = [];

    public string Name => values.FirstOrDefault("");

    /// <summary>The value after the name.</summary>
    public double? Number => values.Count > 1 && double.TryParse(values[1], NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    /// <summary>Null if the brackets do not match.</summary>
    public static WktNode? Parse(string text)
    {
        var open = new Stack<WktNode>([new("")]);
        foreach (Match token in Token().Matches(text))
        {
            if (token.Groups["kind"].Success)
            {
                open.Peek().Children.Add(new(token.Groups["kind"].Value.ToUpperInvariant()));
                open.Push(open.Peek().Children[^1]);
            }
            else if (token.Value == "]")
            {
                open.Pop();
            }
            else
            {
                open.Peek().values.Add(token.Value.Trim('"'));
            }
            if (open.Count is 0 or > Deepest)
            {
                return null;
            }
        }
        return open.Count == 1 ? open.Peek() : null;
    }

    public IEnumerable<WktNode> All() => Children.SelectMany(child => child.All().Prepend(child));

    public WktNode? Find(params string[] kinds) => All().FirstOrDefault(node => kinds.Contains(node.Kind));

    [GeneratedRegex("""(?<kind>\w+)\s*\[|\]|"[^"]*"|[^\s,\[\]"]+""", RegexOptions.NonBacktracking)]
    private static partial Regex Token();
}

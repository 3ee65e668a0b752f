using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Heartwood.Reports;

/// <summary>HTML that is safe to put in a page. It can be made only from our own literals and assets, and from encoded text.</summary>
internal sealed class Markup
{
    /// <summary>Joined only at the end, so that nesting does not copy a megabyte of script again and again.</summary>
    private readonly List<string> pieces;

    private Markup(List<string> pieces) => this.pieces = pieces;

    /// <summary>The literal parts as they are, and every hole encoded unless it is markup. Holes must not stand in a script, a style or an unquoted attribute.</summary>
    public static Markup Of(Template template) => new(template.Pieces);

    /// <summary>A file embedded in this assembly, with the line ends that a browser hashes.</summary>
    public static Markup Asset(string name)
    {
        using var stream = typeof(Markup).Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"The report asset {name} is not embedded.");
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return new([Encoding.UTF8.GetString(bytes).Replace("\r\n", "\n", StringComparison.Ordinal)]);
    }

    /// <summary>Data for the page's scripts. The writer's default encoder escapes "&lt;", so no string can end the element.</summary>
    public static Markup Json(Action<Utf8JsonWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            write(json);
        }

        return new(["<script type=\"application/json\">", Encoding.UTF8.GetString(bytes.ToArray()), "</script>"]);
    }

    public override string ToString() => string.Concat(CollectionsMarshal.AsSpan(pieces));

    /// <summary>There is no hole for a double: a quantity goes through <see cref="UnitFormat"/>.</summary>
    [InterpolatedStringHandler]
    public readonly struct Template(int literalLength, int formattedCount)
    {
        public List<string> Pieces { get; } = new(formattedCount + Math.Min(literalLength, formattedCount + 1));

        public void AppendLiteral(string literal) => Pieces.Add(literal);

        public void AppendFormatted(string text) => Pieces.Add(HtmlEncoder.Default.Encode(text));

        public void AppendFormatted(int number) => Pieces.Add(number.ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(Markup? markup) => Pieces.AddRange(markup?.pieces ?? []);

        public void AppendFormatted(IEnumerable<Markup?> parts)
        {
            foreach (var part in parts)
            {
                AppendFormatted(part);
            }
        }
    }
}

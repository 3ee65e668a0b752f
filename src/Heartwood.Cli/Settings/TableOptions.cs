using Heartwood.Formats.Studies;
using Heartwood.Formats.Tables;

namespace Heartwood.Cli.Settings;

/// <summary>What a user may have to say about how any table is written.</summary>
internal sealed record TableOptions(string? Encoding = null, char? DecimalMark = null)
{
    public static SettingList<TableOptions> Settings { get; } = new()
    {
        {
            "encoding", Syntax.Words("NAME"), "The encoding of text files that are not Unicode, such as windows-1250.",
            o => o.Encoding, (o, v) => o with { Encoding = TextFile.EncodingNamed(v!).WebName }
        },
        { "decimal_mark", Syntax.Choice(("point", '.'), ("comma", ',')).Optional(), "The decimal mark in tables, where they leave it in doubt.", o => o.DecimalMark, (o, v) => o with { DecimalMark = v } },
    };

    public TableReader NewReader() => new(Encoding, DecimalMark);
}

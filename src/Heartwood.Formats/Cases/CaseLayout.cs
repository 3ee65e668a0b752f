using System.Text;
using Heartwood.Formats.Results;
using Heartwood.Planning;

namespace Heartwood.Formats.Cases;

/// <summary>
/// The columns of results.csv: the inputs, and then the outputs. An output that can also be given, such as the wind adjustment factor,
/// stays in its place among the inputs, where it fills the empty cells.
/// </summary>
internal sealed class CaseLayout
{
    private readonly (string Heading, int Place, int FillerPlace)[] written;
    private readonly CaseColumn?[] kept;

    public CaseLayout(IReadOnlyList<(string Key, CaseInput? Input)> inputs, string[] outputs)
    {
        HashSet<string> taken = new([.. outputs, .. inputs.Where(input => input.Input is not null).Select(input => input.Key)], StringComparer.OrdinalIgnoreCase);

        // A copied column must not pass for a result, as it would when an earlier results.csv is run again.
        string Unused(string heading) => taken.Add(heading) ? heading : Unused($"given_{heading}");
        int OutputPlace(string key) => Array.IndexOf(outputs, key) is >= 0 and int index ? inputs.Count + index : -1;

        written =
        [
            .. inputs.Select((input, place) => input.Input is null ? (Unused(input.Key), place, -1) : (input.Key, place, OutputPlace(input.Key))),
            .. outputs.Where(key => !inputs.Any(input => input.Input?.Key == key)).Select(key => (key, OutputPlace(key), -1)),
        ];
        kept = [.. inputs.Select(input => input.Input is null ? null : new CaseColumn(input.Key)), .. outputs.Select(key => new CaseColumn(key))];
        (Inputs, Outputs) = ([.. kept[..inputs.Count].OfType<CaseColumn>()], [.. kept[inputs.Count..].OfType<CaseColumn>()]);
    }

    /// <summary>The values that a case has: its inputs and then its outputs.</summary>
    public int Width => kept.Length;

    public CaseColumn[] Inputs { get; }

    public CaseColumn[] Outputs { get; }

    public string Headings => string.Join(',', written.Select(column => Csv.Guarded(column.Heading))) + '\n';

    /// <summary>Writes one case's row. Many threads may call it at once.</summary>
    public void Append(StringBuilder text, ReadOnlySpan<Datum> values)
    {
        foreach (var (heading, place, fillerPlace) in written)
        {
            var value = values[place].IsEmpty && fillerPlace >= 0 ? values[fillerPlace] : values[place];
            if (value.Word is { } word)
            {
                text.Append(Csv.Copied(word));
            }
            else
            {
                Csv.Append(text, value.Number, heading);
            }
            text.Append(',');
        }
        text[^1] = '\n';
    }

    /// <summary>Adds some cases to the digest, in order.</summary>
    public void Keep(ReadOnlySpan<Datum> cases)
    {
        for (int start = 0; start < cases.Length; start += kept.Length)
        {
            for (int place = 0; place < kept.Length; place++)
            {
                kept[place]?.Add(cases[start + place]);
            }
        }
    }
}

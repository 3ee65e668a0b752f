using Heartwood.Formats.Tables;
using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory.Fvs;

/// <summary>Where the values stand on the lines of a tree file. FVS reads them in a fixed order, from the columns that a TREEFMT gives.</summary>
internal sealed class FvsLayout(List<FixedField> fields)
{
    private enum Item
    {
        Plot = 0,
        Count = 2,
        History = 3,
        Species = 4,
        Dbh = 5,
        Height = 7,
        Crown = 10,
        Damage = 11,
        Value = 17,
    }

    /// <summary>What FVS reads when there is no TREEFMT, as far as the tree value code.</summary>
    public static FvsLayout Default { get; } = Of("(I4,T1,I7,F6.0,I1,A3,F4.1,F3.1,2F3.0,F4.1,I1,6I2,I1)")!;

    /// <summary>The layout of files drawn from the PNW Integrated Database. Its counts are trees per acre of the stand.</summary>
    public static FvsLayout PerAcre { get; } = Of("(I6,I3,F6.0,I1,A3,F5.1,F3.1,2F3.0,F4.1,I1,6I2,I1)")!;

    /// <summary>Null if the format is not understood or stops short of the diameter.</summary>
    public static FvsLayout? Of(string format) => FortranFormat.Parse(format) is { Count: > (int)Item.Dbh } fields ? new FvsLayout(fields) : null;

    /// <summary>Whether a line has a known species, with numbers on either side of it, where this layout puts them.</summary>
    public bool Fits(string line) =>
        Species.Find(Field(Item.Species).In(line)) is { IsListed: true }
        && Field(Item.Dbh).NumberIn(line) >= 0
        && new[] { Item.Count, Item.History, Item.Height }.All(item => Field(item).NumberIn(line) is null or >= 0);

    /// <summary>The line's record, or null after a fault.</summary>
    public FvsTree? Read(string line, Place place, FaultList faults)
    {
        int before = faults.Count;
        var tree = new FvsTree(
            place, Field(Item.Plot).In(line).TrimStart('0'), Number(Item.Count), (int?)Number(Item.History),
            Field(Item.Species).In(line) is { Length: > 0 } species ? species : null, Number(Item.Dbh), Number(Item.Height), Number(Item.Crown))
        {
            ValueCode = (int?)Number(Item.Value),
            Damage = [.. Enumerable.Range(0, 3).Select(pair => ((int?)Number(Item.Damage + (2 * pair)), (int?)Number(Item.Damage + (2 * pair) + 1)))],
        };
        return faults.Count == before ? tree : null;

        double? Number(Item item)
        {
            var field = Field(item);
            double? value = field.NumberIn(line);
            if (value is double.NaN or < 0)
            {
                faults.Add(
                    place with { Column = Text.Of($"{(Enum.IsDefined(item) ? item : Item.Damage)}, characters {field.Start + 1} to {field.Start + field.Width}") },
                    $"{Cell.Quote(field.In(line))} is not a number of 0 or more.",
                    "Correct it, and check that the line's values stand in their columns.");
            }

            return value;
        }
    }

    /// <summary>A field that the format lacks is always blank.</summary>
    private FixedField Field(Item item) => fields.ElementAtOrDefault((int)item);
}

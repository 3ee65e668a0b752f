using Heartwood.Science.Yield;

namespace Heartwood.Planning.Budget;

/// <summary>A forest and what happens to it, as the Standard Import Tool of CBM-CFS3 describes them.</summary>
public sealed class BudgetProject
{
    internal BudgetProject()
    {
    }

    /// <summary>The names of its classifiers.</summary>
    public IReadOnlyList<string> ClassifierNames => [.. Classifiers.Select(classifier => classifier.Name)];

    /// <summary>The records that it starts with. A row given by age class is one record for each age.</summary>
    public int RecordCount => Inventory.Count;

    internal IReadOnlyList<Classifier> Classifiers { get; init; } = [];

    internal IReadOnlyList<DisturbanceType> DisturbanceTypes { get; init; } = [];

    /// <summary>Each class's name and last age. The first is age 0.</summary>
    internal IReadOnlyList<(string Id, int LastAge)> AgeClasses { get; init; } = [];

    /// <summary>Those of the inventory.</summary>
    internal Strata Strata { get; init; } = new();

    internal List<InventoryRecord> Inventory { get; init; } = [];

    /// <summary>The table that <see cref="InventoryRecord.Line"/> counts in.</summary>
    internal Place InventoryPlace { get; init; } = new("the inventory");

    internal IReadOnlyList<YieldRow> Yields { get; init; } = [];

    internal IReadOnlyList<BudgetEvent> Events { get; init; } = [];

    internal IReadOnlyList<TransitionRule> Transitions { get; init; } = [];

    internal ProjectMapping Mapping { get; set; } = new();

    /// <summary>Some classifier values as a message shows them.</summary>
    internal string Describe(int[] values) => string.Join(", ", values.Select((value, i) => $"{Classifiers[i].Name} = {Classifiers[i].Values[value].Code}"));
}

/// <summary>One of a project's own kinds of disturbance. Elsewhere it is its place in the list.</summary>
/// <param name="Id">What the other tables call it.</param>
/// <param name="Name">What the mapping calls it.</param>
/// <param name="Number">Its id if all ids are whole numbers, or else its row. Events run in this order.</param>
internal sealed record DisturbanceType(string Id, string Name, int Number);

/// <summary>Some land of one kind and age at the start.</summary>
internal readonly record struct InventoryRecord(int Stratum, int Age, double AreaHa, int Historic, int LastPass)
{
    /// <summary>Years without growth since its last disturbance.</summary>
    public int Delay { get; init; }

    public int LandClass { get; init; }

    /// <summary>The user's number for it, or 0.</summary>
    public long Id { get; init; }

    /// <summary>The number by which an event can name it, or -1.</summary>
    public long SpatialReference { get; init; } = -1;

    public int Line { get; init; }
}

/// <summary>One species' volume in the stands that match a pattern. Rows with the same pattern make up one curve.</summary>
internal sealed record YieldRow(Pattern Pattern, int Species, YieldCurve Yield, Place Place);

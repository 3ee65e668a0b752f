namespace Heartwood.Planning.Budget;

/// <summary>A name in the parameters that something of a project's stands for.</summary>
/// <param name="Name">The name.</param>
/// <param name="Place">Where that was said.</param>
internal sealed record MappedName(string Name, Place Place);

/// <summary>A name for each value of one classifier, or with no classifier one name for all. Null where there is none.</summary>
internal sealed record MappedValues(int? Classifier, MappedName?[] Names)
{
    public static MappedValues None { get; } = new(null, [null]);

    public MappedName? Of(int[] stratum) => Names[Classifier is { } index ? stratum[index] : 0];

    /// <summary>These, with the names that they lack taken from others of the same classifier.</summary>
    public MappedValues Over(MappedValues under) => Classifier == under.Classifier ? this with { Names = [.. Names.Zip(under.Names, (own, other) => own ?? other)] } : this is { Classifier: null, Names: [null] } ? under : this;
}

/// <summary>What a project's own names mean in the parameters.</summary>
internal sealed record ProjectMapping
{
    /// <summary>Each is a species, or the soil of land that has never been forest.</summary>
    public MappedValues Species { get; init; } = MappedValues.None;

    /// <summary>Such soils, where they have a classifier of their own.</summary>
    public MappedValues NonForest { get; init; } = MappedValues.None;

    public MappedValues AdminBoundary { get; init; } = MappedValues.None;

    public MappedValues EcoBoundary { get; init; } = MappedValues.None;

    /// <summary>The one spatial unit, where it is given by number in place of the two boundaries.</summary>
    public (int Id, Place Place)? Unit { get; init; }

    /// <summary>For each of the project's types.</summary>
    public MappedName?[] Disturbances { get; init; } = [];

    /// <summary>This mapping, with what it leaves unsaid taken from another.</summary>
    public ProjectMapping Over(ProjectMapping under) => new()
    {
        Species = Species.Over(under.Species),
        NonForest = NonForest.Over(under.NonForest),
        AdminBoundary = AdminBoundary.Over(under.AdminBoundary),
        EcoBoundary = EcoBoundary.Over(under.EcoBoundary),
        Unit = Unit ?? (AdminBoundary.Names.Concat(EcoBoundary.Names).Any(name => name is not null) ? null : under.Unit),
        Disturbances = [.. Disturbances.Select((own, i) => own ?? under.Disturbances.ElementAtOrDefault(i))],
    };
}

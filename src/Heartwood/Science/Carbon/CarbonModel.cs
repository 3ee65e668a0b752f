namespace Heartwood.Science.Carbon;

/// <summary>A study's own share for one cell of a disturbance matrix. The cells given for a source pool replace its whole row, and must sum to 1.</summary>
/// <param name="Disturbance">The project's id or name for the disturbance, or its name in the parameters.</param>
/// <param name="Source">A pool of the ecosystem.</param>
/// <param name="Sink">Where the share goes. What stays has the source here too.</param>
/// <param name="Proportion">The share.</param>
public sealed record MatrixOverride(string Disturbance, Pool Source, Pool Sink, double Proportion)
{
    /// <summary>Where it applies, or null for wherever no row is given for the unit itself.</summary>
    public int? SpatialUnit { get; init; }

    internal Place Place { get; init; } = new(nameof(CarbonModel.Matrices));
}

/// <summary>The parameters that the carbon engine runs with: a published set, and a study's changes to it.</summary>
/// <exception cref="InputException">A value is out of range, or a row of a matrix does not sum to 1.</exception>
public sealed record CarbonModel
{
    /// <summary>The published set. The default is the built-in one.</summary>
    public CarbonParameters Parameters { get => field ?? CarbonParameters.BuiltIn; init; }

    /// <summary>Changes to rates and temperatures. One for a spatial unit wins over one for all.</summary>
    public IReadOnlyList<RateOverride> Rates
    {
        get;
        init => field = value.GroupBy(rate => (rate.Name, rate.SpatialUnit)).FirstOrDefault(same => same.Distinct().Count() > 1) is { } twice
            ? throw new InputException(new Place(nameof(Rates)), $"{twice.Key.Name} is given two values.", "Give one.")
            : [.. value];
    } = [];

    /// <summary>Changes to disturbance matrices.</summary>
    public IReadOnlyList<MatrixOverride> Matrices { get; init => field = Checked(value); } = [];

    /// <summary>Degrees added to the mean annual temperature after spin-up. It speeds decay, and leaves growth alone.</summary>
    public double WarmingC { get; init => field = new Bounds(-15, 15, "°C").Check(value); }

    /// <summary>A unit of <see cref="Parameters"/> with the study's rates.</summary>
    internal SpatialUnit Changed(SpatialUnit unit) => Rates.Count == 0 ? unit : unit with
    {
        Rates = Rates.Where(rate => (rate.SpatialUnit ?? unit.Id) == unit.Id).OrderBy(rate => rate.SpatialUnit is not null).Aggregate(unit.Rates, (rates, rate) => rates.SetItem(rate.Name, rate.Value)),
    };

    /// <summary>A disturbance of <see cref="Parameters"/> with the study's rows.</summary>
    /// <param name="kind">The disturbance.</param>
    /// <param name="number">A project's number for it.</param>
    /// <param name="isMeant">Whether an override is of this one.</param>
    internal Disturbance Changed(Disturbance kind, int number, Func<MatrixOverride, bool> isMeant)
    {
        List<MatrixOverride> own = [.. Matrices.Where(isMeant)];
        bool Applies(MatrixOverride cell, int unit) => cell.SpatialUnit == unit || (cell.SpatialUnit is null && !own.Exists(other => other.SpatialUnit == unit && other.Source == cell.Source));
        return own.GroupBy(cell => (cell.SpatialUnit, cell.Source)).FirstOrDefault(row => row.DistinctBy(cell => Text.Key(cell.Disturbance)).Count() > 1) is { } twice
            ? throw new InputException(twice.Last().Place, $"the row of {twice.Key.Source} is given under two names for one disturbance.", "Keep one of them.")
            : kind.As(number, unit => [.. own.Where(cell => Applies(cell, unit)).Select(cell => new Transfer(cell.Source, cell.Sink, cell.Proportion))]);
    }

    private static MatrixOverride[] Checked(IReadOnlyList<MatrixOverride> cells)
    {
        FaultList faults = new();
        foreach (var cell in cells)
        {
            if (cell.Source is < Pool.SoftwoodMerch or >= Pool.CO2 || cell.Sink is < Pool.SoftwoodMerch or > Pool.Products or Pool.NO2 || !Bounds.Share.Contains(cell.Proportion))
            {
                faults.Add(cell.Place, Text.Of($"a share of {cell.Proportion} cannot move from {cell.Source} to {cell.Sink}."), "Give a share from 0 to 1 of a biomass or dead pool, to a pool that holds carbon.");
            }
        }
        foreach (var row in cells.GroupBy(cell => (Name: Text.Key(cell.Disturbance), cell.SpatialUnit, cell.Source)))
        {
            if (row.Sum(cell => cell.Proportion) is var sum && Math.Abs(sum - 1) > 1e-5)
            {
                faults.Add(row.First().Place, Text.Of($"the shares of {row.Key.Source} in \"{row.First().Disturbance}\" sum to {sum:0.######}."), "Give every share of that pool, what stays in it included, so that they sum to 1.");
            }
        }
        faults.ThrowIfAny();
        return [.. cells];
    }
}

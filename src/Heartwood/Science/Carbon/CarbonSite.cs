using System.Collections.Concurrent;
using System.Globalization;
using Heartwood.Science.Yield;

namespace Heartwood.Science.Carbon;

/// <summary>One spatial unit of a carbon model, for a planner whose forest is not a project. What the parameters lack is an error at the place given.</summary>
internal sealed class CarbonSite
{
    public const string Wildfire = "Wildfire", Clearcut = "Clearcut harvesting without salvage", SlashBurn = "Clear-cut with slash-burn";

    private readonly CarbonModel model;
    private readonly ConcurrentDictionary<string, Disturbance> disturbances = [];

    /// <param name="model">The parameters and a study's changes.</param>
    /// <param name="unit">Its number, or "province, ecozone".</param>
    /// <param name="place">Where that was given.</param>
    public CarbonSite(CarbonModel model, string unit, Place place)
    {
        this.model = model;
        var found = int.TryParse(unit, CultureInfo.InvariantCulture, out int id) ? model.Parameters.UnitOf(id)
            : unit.Split([',', '/'], StringSplitOptions.TrimEntries) is [var admin, var eco] ? model.Parameters.UnitOf(admin, eco)
            : null;
        Unit = model.Changed(found ?? throw Lacking(place, $"the spatial unit \"{unit}\"", unit, model.Parameters.UnitNames));
        if (model.Rates.FirstOrDefault(rate => (rate.SpatialUnit ?? Unit.Id) != Unit.Id) is { } stray)
        {
            throw new InputException(new Place(nameof(model.Rates)), Text.Of($"there is no land in spatial unit {stray.SpatialUnit}."), $"It is all in {Unit.Name}.");
        }
    }

    public SpatialUnit Unit { get; }

    public CarbonSpecies SpeciesNamed(string name, Place place) => model.Parameters.FindSpecies(name) ?? throw Lacking(place, $"the species \"{name}\"", name, model.Parameters.Species.Names);

    public CurveComponent Component(string species, YieldCurve yield, Place place)
    {
        var known = SpeciesNamed(species, place);
        return new(known.IsSoftwood, known.EquationsIn(Unit.Id) ?? throw Lacking(place, $"\"{known.Name}\" in {Unit.Name}"), yield);
    }

    public CarbonCurve Curve(IReadOnlyList<CurveComponent> components, Place place) => new CarbonCurve(components, Unit) is { IsFinite: true } curve
        ? curve
        : throw new InputException(place, $"the biomass equations of this species give no number in {Unit.Name}.", "Give one that is stocked.");

    /// <summary>With the study's own rows for it.</summary>
    public Disturbance DisturbanceNamed(string name, Place place)
    {
        var kind = model.Parameters.Disturbances.Find(name) is { } known && known.MatrixIn(Unit) is not null
            ? known
            : throw Lacking(place, $"the disturbance \"{name}\" in {Unit.Name}", name, model.Parameters.Disturbances.Names);
        return disturbances.GetOrAdd(kind.Name, _ => model.Changed(kind, 0, cell => Text.Key(cell.Disturbance) == Text.Key(kind.Name)));
    }

    /// <summary>Call it once every disturbance has been asked for.</summary>
    public void CheckMatrices()
    {
        if (model.Matrices.FirstOrDefault(cell => (cell.SpatialUnit ?? Unit.Id) != Unit.Id || !disturbances.Keys.Any(name => Text.Key(name) == Text.Key(cell.Disturbance))) is { } stray)
        {
            throw new InputException(stray.Place, $"this run has no \"{stray.Disturbance}\" there.", $"Give {Text.List(disturbances.Keys.Order(StringComparer.Ordinal).Select(name => $"\"{name}\""), "or")}, in {Unit.Name}.");
        }
    }

    public Cohorts NewCohorts(int threads, CancellationToken cancellation) => new(threads, cancellation) { WarmingC = model.WarmingC };

    /// <summary>A hectare from year 0, just after a disturbance of land with a history of wildfire.</summary>
    public CarbonYear[] Grow(CarbonCurve curve, Disturbance last, int years, CancellationToken cancellation)
    {
        var cohorts = NewCohorts(1, cancellation);
        int cohort = cohorts.Add(Unit, 0, Forest(curve, 0, last));
        cohorts.Join(cohort, 1);
        var spinup = new Spinup(cohorts);
        spinup.Add(cohort, DisturbanceNamed(Wildfire, new(nameof(Unit))));
        spinup.Run(1, cancellation);
        return [cohorts.Survey()[0], .. Enumerable.Range(0, years).Select(_ => cohorts.Advance()[0])];
    }

    /// <summary>Forest of an age, to be spun up.</summary>
    public CohortState Forest(CarbonCurve? curve, int age, Disturbance last) => new()
    {
        Curve = curve,
        LandClass = model.Parameters.LandClassOf(0)!,
        LastDisturbance = last,
        Age = age,
        YearsSinceDisturbance = age,
        YearsInLandClass = age,
        IsSimulated = true,
    };

    private InputException Lacking(Place place, string what, string name = "", IEnumerable<string>? known = null) => model.Parameters.Lacks(what, name, known) is var (problem, fix) ? new(place, problem, fix) : null!;
}

using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Budget;

/// <summary>A project's names looked up in the parameters. What is missing adds a fault, once, and only when it is needed.</summary>
internal sealed class ProjectBinding
{
    private readonly CarbonModel model;
    private readonly FaultList faults;
    private readonly HashSet<string> reported = [];
    private readonly Dictionary<int, SpatialUnit> units = [];
    private readonly Dictionary<int, (SpatialUnit?, NonForestSoil?)> sites = [];
    private readonly Disturbance?[] kinds;

    public ProjectBinding(BudgetProject project, CarbonModel model, FaultList faults)
    {
        (Project, this.model, this.faults, Strata) = (project, model, faults, project.Strata.Copy());
        kinds = [.. project.DisturbanceTypes.Select((_, i) => project.Mapping.Disturbances.ElementAtOrDefault(i) is { } mapped ? Parameters.Disturbances.Find(mapped.Name) : null)];
        Disturbances = [.. project.DisturbanceTypes.Select((type, i) => model.Changed(kinds[i] ?? new(type.Name, _ => null), type.Number, cell => IsOf(cell, i)))];
        Curves = new(this);
    }

    public BudgetProject Project { get; }

    public CarbonParameters Parameters => model.Parameters;

    /// <summary>Those of the inventory, and those that transitions lead to.</summary>
    public Strata Strata { get; }

    /// <summary>For each of the project's types. One that is not in the parameters has no matrix.</summary>
    public Disturbance[] Disturbances { get; }

    public CurveFinder Curves { get; }

    /// <summary>Those that the inventory has, so far as it has been looked at.</summary>
    public IEnumerable<SpatialUnit> Units => units.Values;

    public void Fault(Place place, string problem, string fix)
    {
        if (reported.Add(problem))
        {
            faults.Add(place, problem, fix);
        }
    }

    public void Lacks(Place place, string what, string name = "", IEnumerable<string>? known = null)
    {
        var (problem, fix) = Parameters.Lacks(what, name, known);
        Fault(place, problem, fix);
    }

    /// <summary>Where an inventory stratum is, and its soil if it has never been forest. The unit is null after a fault.</summary>
    public (SpatialUnit? Unit, NonForestSoil? Soil) SiteOf(int stratum)
    {
        if (!sites.TryGetValue(stratum, out var site))
        {
            sites[stratum] = site = (UnitOf(Strata[stratum]), SoilOf(Strata[stratum]));
        }
        return site;
    }

    /// <summary>Whether one of the project's types is in the parameters. One with no mapping at all is left for the reader to report.</summary>
    public bool Knows(int type)
    {
        if (kinds[type] is null && Project.Mapping.Disturbances.ElementAtOrDefault(type) is { } mapped)
        {
            Lacks(mapped.Place, $"the disturbance \"{mapped.Name}\"", mapped.Name, Parameters.Disturbances.Names);
        }
        return kinds[type] is not null;
    }

    /// <summary>Whether it can happen in a unit.</summary>
    public bool Allows(int type, SpatialUnit unit, Place place)
    {
        if (Knows(type) && Disturbances[type].MatrixIn(unit) is null)
        {
            Lacks(place, $"a matrix for \"{Disturbances[type].Name}\" in {unit.Name}");
        }
        return Disturbances[type].MatrixIn(unit) is not null;
    }

    /// <summary>A change that the run would not use is more often a slip than not.</summary>
    public void CheckOverrides()
    {
        foreach (var cell in model.Matrices.Where(cell => !Enumerable.Range(0, kinds.Length).Any(type => IsOf(cell, type))))
        {
            Fault(cell.Place, $"the project has no disturbance \"{cell.Disturbance}\".", $"Give one of {Text.List(Project.DisturbanceTypes.Select(type => type.Id), "or", most: 10)}.");
        }
        foreach (var (id, place) in model.Matrices.Select(cell => (cell.SpatialUnit, cell.Place)).Concat(model.Rates.Select(rate => (rate.SpatialUnit, new Place(nameof(CarbonModel.Rates))))))
        {
            if (id is { } unit && !units.ContainsKey(unit))
            {
                Fault(place, Text.Of($"the project has no land in spatial unit {unit}."), $"It is in {Text.List(Units.Select(known => known.Name), most: 5)}.");
            }
        }
    }

    /// <summary>An exact id wins, since 1.1 and 11 have the same key.</summary>
    private bool IsOf(MatrixOverride cell, int type) => Project.DisturbanceTypes.Any(other => other.Id == cell.Disturbance) ? Project.DisturbanceTypes[type].Id == cell.Disturbance
        : Text.Key(cell.Disturbance) is var key && (key == Text.Key(Project.DisturbanceTypes[type].Id) || key == Text.Key(Project.DisturbanceTypes[type].Name) || (kinds[type] is { } kind && key == Text.Key(kind.Name)));

    private SpatialUnit? UnitOf(int[] stratum)
    {
        var (mapping, unit) = (Project.Mapping, (SpatialUnit?)null);
        if (mapping.Unit is var (id, place) && (unit = Parameters.UnitOf(id)) is null)
        {
            Lacks(place, Text.Of($"spatial unit {id}"));
        }
        if (mapping.Unit is null && mapping.AdminBoundary.Of(stratum) is { } admin && mapping.EcoBoundary.Of(stratum) is { } eco && (unit = Parameters.UnitOf(admin.Name, eco.Name)) is null)
        {
            Lacks(admin.Place, $"the spatial unit \"{admin.Name}, {eco.Name}\"", $"{admin.Name}, {eco.Name}", Parameters.UnitNames);
        }
        return unit is null ? null : units.TryGetValue(unit.Id, out var changed) ? changed : units[unit.Id] = model.Changed(unit);
    }

    private NonForestSoil? SoilOf(int[] stratum)
    {
        if (Project.Mapping.NonForest.Of(stratum) is not { } mapped)
        {
            return Project.Mapping.Species.Of(stratum) is { } species ? Parameters.Soils.Find(species.Name) : null;
        }
        if (Parameters.Soils.Find(mapped.Name) is null)
        {
            Lacks(mapped.Place, $"the non-forest soil \"{mapped.Name}\"", mapped.Name, Parameters.Soils.Names);
        }
        return Parameters.Soils.Find(mapped.Name) ?? new(mapped.Name, _ => [(Pool.BelowGroundSlowSoil, 0)]);
    }
}

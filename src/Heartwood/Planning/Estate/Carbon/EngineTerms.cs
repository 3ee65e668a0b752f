using System.Collections.Concurrent;
using Heartwood.Science.Carbon;
using Heartwood.Science.Yield;

namespace Heartwood.Planning.Estate;

/// <summary>An estate in the terms of CBM-CFS3: the species and curves of each type, and the disturbance that each treatment is. Threads may share it.</summary>
internal sealed class EngineTerms
{
    private const string Fire = "fire", Salvage = "salvage", Dying = "Stand–replacing natural succession";

    /// <summary>Its matrix moves nothing.</summary>
    private const string Harmless = "Planting";

    private static readonly Place SpeciesPlace = new(nameof(EstateProblem.Species)), DisturbancePlace = new(nameof(EstateProblem.Disturbances));
    private static readonly int[] ThinningsPct = [0, 10, 20, 30, 40, 50, 75, 100];

    private readonly EstateSetup setup;
    private readonly CarbonName[] byCode, byYield;
    private readonly Dictionary<string, string> given = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, Disturbance> disturbances = [];

    public EngineTerms(EstateSetup setup)
    {
        var (model, problem) = (setup.Model, setup.Problem);
        (this.setup, Site) = (setup, new(problem.Model, problem.SpatialUnit!, new(nameof(problem.SpatialUnit))));
        bool IsCode(CarbonName name) => name.Key is null || model.Themes.Exists(theme => theme.Members(name.Key) is not null);
        byCode = [.. problem.Species.Concat(model.Species).Where(IsCode).OrderBy(name => name.Key is null)];
        byYield = [.. problem.Species.Where(name => !IsCode(name)).Select(name => name with { Key = name.Key!.ToLowerInvariant() })];
        if (Array.Find(byYield, name => !model.Yields.ContainsKey(name.Key!)) is { } stray)
        {
            throw new InputException(SpeciesPlace, $"the model has no code, aggregate or yield \"{stray.Key}\".", "Write it like pine=\"Jack pine\", or give one species for all.");
        }
        if (byYield.Length > 0 && problem.Species.Any(IsCode))
        {
            throw new InputException(SpeciesPlace, "species are given both for yields and for land.", "Give them for one or the other.");
        }
        string[] keys = [.. model.Actions.Append(model.Death).Select(action => action.Name), Fire, Salvage];
        foreach (var (key, name) in problem.Disturbances)
        {
            given[keys.Contains(key, StringComparer.OrdinalIgnoreCase) ? key! : throw new InputException(DisturbancePlace, $"the model has no action \"{key}\".", $"Write ACTION=NAME, for {Text.List(keys, "or")}.")] = name;
            if (Named(name).LandType is not null)
            {
                throw new InputException(DisturbancePlace, $"\"{name}\" changes the use of land, and an estate is all forest.", "Give a disturbance after which trees grow again.");
            }
        }
        Historic = Named(CarbonSite.Wildfire);
        Ages = [.. Enumerable.Range(0, (model.Areas.Max(record => record.Age) * model.YearsPerAge + setup.Years) / model.PeriodYears + 2).Select(step => (double)step * model.PeriodYears).TakeWhile(YieldCurve.AgeBounds.Contains)];
    }

    public CarbonSite Site { get; }

    public Disturbance Historic { get; }

    /// <summary>The years at which yields are read: a period apart, up to the age that the oldest stand has at the horizon.</summary>
    public double[] Ages { get; }

    public (string Species, YieldCurve Yield)[] Parts(ForestType type)
    {
        YieldCurve CurveOf(string yield) => new(Ages, Array.ConvertAll(Ages, years => Math.Max(0, type.Yield(yield, (int)years / setup.Model.YearsPerAge, 1))));
        bool Applies(CarbonName name) => name.Key is null || setup.Model.Themes.Where((theme, i) => theme.Members(name.Key)?.Contains(type.Codes[i]) == true).Any();

        var whole = CurveOf(setup.VolumeYield);
        (string Species, YieldCurve Yield)[] parts = byYield.Length > 0 ? Array.ConvertAll(byYield, name => (name.Name, CurveOf(name.Key!))) : Array.Find(byCode, Applies) is { } one ? [(one.Name, whole)]
            : throw new InputException(SpeciesPlace, $"the land {setup.Model.Describe(type.Codes)} has no species.", "Give one for all, such as --species \"Jack pine\", or one for each code, such as pine=\"Jack pine\".");
        return Math.Abs(parts.Sum(part => part.Yield.VolumesM3Ha.Sum()) - whole.VolumesM3Ha.Sum()) <= 0.01 * whole.VolumesM3Ha.Sum()
            ? [.. parts.OrderByDescending(part => part.Yield.VolumesM3Ha.Sum()).Where((part, i) => i == 0 || part.Yield.VolumesM3Ha.Any(volume => volume > 0))
                .Select(part => (Site.SpeciesNamed(part.Species, SpeciesPlace).Name, part.Yield))]
            : throw new InputException(SpeciesPlace, $"for {setup.Model.Describe(type.Codes)}, the yields that have a species do not add up to {setup.VolumeYield}.", "Give a species for each part of it, and for nothing else.");
    }

    public CarbonCurve CurveOf((string Species, YieldCurve Yield)[] parts) =>
        Site.Curve([.. parts.Where(part => part.Yield.VolumesM3Ha.Any(volume => volume > 0)).Select(part => Site.Component(part.Species, part.Yield, SpeciesPlace))], SpeciesPlace);

    /// <summary>The disturbances that an action or a fire is, each with its share and what the estate calls it. Salvaged land counts as cut, with its slash burnt.</summary>
    public (string Cause, Disturbance Disturbance, double Share)[] Of(Estate estate, Treatment treatment, int period)
    {
        (string, Disturbance, double) As(string cause, string usual, double share) => (cause, Named(given.GetValueOrDefault(cause, usual)), share);
        if (treatment.Action is not { } action)
        {
            return setup.Salvaged(estate, treatment, period) is > 0 and var salvaged ? [As(Fire, CarbonSite.Wildfire, 1 - salvaged), As(Salvage, CarbonSite.SlashBurn, salvaged)] : [As(Fire, CarbonSite.Wildfire, 1)];
        }
        bool restarts = Array.TrueForAll(treatment.Results, result => result.Class.Age == 0), isSetBack = action.ResetsAge && Array.TrueForAll(treatment.Results, result => 2 * result.Class.Age < treatment.Source.Age);
        double before = estate.VolumeM3Ha(treatment.Source, period), takenPct = restarts ? 100 : before > 0 ? 100 * estate.RemovedM3Ha(treatment, period) / before : 0;
        string usual = !setup.IsHarvest(treatment) ? restarts || isSetBack ? Dying : Harmless : ThinningsPct.MinBy(pct => Math.Abs(pct - takenPct)) switch
        {
            0 => Harmless,
            100 => CarbonSite.Clearcut,
            var pct => Text.Of($"{pct}% commercial thinning"),
        };
        return [As(action.Name, usual, 1)];
    }

    private Disturbance Named(string name) => disturbances.GetOrAdd(name, _ => Site.DisturbanceNamed(CarbonParameters.OfficialName(name), DisturbancePlace));
}

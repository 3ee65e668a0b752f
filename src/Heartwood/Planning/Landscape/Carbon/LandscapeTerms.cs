using Heartwood.Numerics;
using Heartwood.Science.Carbon;
using Heartwood.Science.Yield;

namespace Heartwood.Planning.Landscape;

/// <summary>A landscape in the terms of CBM-CFS3: a curve for each analysis unit, and a disturbance for each cause.</summary>
internal sealed class LandscapeTerms
{
    private const string Insects = "Insect disturbance";

    /// <summary>In the order of <see cref="Cause"/>. That for roads sends 85% of the stems to products, as Fall (2011) does.</summary>
    private static readonly string[] Names =
    [
        CarbonSite.Clearcut, CarbonSite.SlashBurn, CarbonSite.Wildfire, "Deforestation — Transportation — Salvage, uprooting and decay",
        Insects, "Salvage logging after fire", "Salvage logging after insects", CarbonSite.Wildfire, Insects,
    ];

    public LandscapeTerms(LandscapeModel model, LandscapeProblem problem, CancellationToken cancellation)
    {
        var place = new Place(nameof(problem.SpatialUnit));
        Site = new(problem.Model, problem.SpatialUnit, place);
        Disturbances = Array.ConvertAll(Names, name => Site.DisturbanceNamed(name, place));
        Site.CheckMatrices();

        // A project's curves share their ages, so all are read at a step that misses no point of any.
        double[] points = [.. model.Units.SelectMany(unit => unit.Yield.Ages).Distinct()];
        int step = Enumerable.Range(1, 50).LastOrDefault(step => Array.TrueForAll(points, age => age % step == 0), 1);
        Ages = [.. Enumerable.Range(0, (int)Math.Ceiling(points.Max() / step) + 1).Select(i => (double)i * step)];
        Yields = Array.ConvertAll(model.Units, unit => new YieldCurve(Ages, Array.ConvertAll(Ages, unit.Yield.VolumeM3HaAt)));

        FaultList faults = new();
        List<CurveComponent> components = [];
        foreach (var (unit, yield) in model.Units.Zip(Yields))
        {
            try
            {
                components.Add(Site.Component(unit.Species, yield, unit.Place));
            }
            catch (InputException error)
            {
                faults.Add(error);
            }
        }
        faults.ThrowIfAny();
        Curves = Workers.Map([.. components.Zip(model.Units)], one => Site.Curve(one.First.Yield.VolumesM3Ha.Any(volume => volume > 0) ? [one.First] : [], one.Second.Place), problem.Threads, null, cancellation);
    }

    public CarbonSite Site { get; }

    /// <summary>For each <see cref="Cause"/>.</summary>
    public Disturbance[] Disturbances { get; }

    public double[] Ages { get; }

    /// <summary>For each analysis unit, at <see cref="Ages"/>.</summary>
    public YieldCurve[] Yields { get; }

    public CarbonCurve[] Curves { get; }
}

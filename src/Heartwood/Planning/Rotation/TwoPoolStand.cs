using Heartwood.Science.Carbon;
using Heartwood.Science.Yield;
using MathNet.Numerics;

namespace Heartwood.Planning.Rotation;

/// <summary>A stand as Asante (2011) has it: volume and biomass by age, and one pool of dead organic matter (DOM).</summary>
internal sealed record TwoPoolStand(double[] VolumeM3Ha, double[] BiomassTCHa, double DecayRate, double LitterfallRate, double WoodCarbonTM3, double DomTCHa, double BiomassBurnt, double DomBurnt)
{
    public int OldestAge => VolumeM3Ha.Length - 1;

    /// <summary>Its age now.</summary>
    public int Age { get; init; }

    public CurveFit<ChapmanRichards>? YieldFit { get; init; }

    /// <summary>The DOM that the carbon engine gives an uncut stand at each age, if the rates were fitted to that.</summary>
    public double[]? EngineDomTCHa { get; init; }

    public SpatialUnit? Unit { get; init; }

    public static TwoPoolStand Of(RotationProblem problem, CancellationToken cancellation)
    {
        var fit = problem is { YieldTable: { } points, FitsYield: true } ? Fitted(points) : null;
        var curve = fit?.Curve ?? problem.VolumeCurve;
        double[] ages = [.. Enumerable.Range(0, problem.OldestAge + 1).Select(age => (double)age)];
        double[] volumes = problem is { YieldTable: { } table, FitsYield: false } ? YieldCurve.Through(table, new(nameof(problem.YieldTable))).ByYear(problem.OldestAge) : Array.ConvertAll(ages, curve.At);
        var stand = new TwoPoolStand(volumes, Array.ConvertAll(ages, problem.BiomassCurve.At), problem.DecayRate, problem.LitterfallRate, problem.WoodCarbonTM3, 370, 0.2, 0.1) { Age = problem.Age, YieldFit = fit };
        stand = problem.Species is null && problem.SpatialUnit is null ? stand : stand.FromEngine(problem, new(ages, volumes), cancellation);
        return stand with { DomTCHa = problem.DomTCHa ?? stand.DomTCHa, BiomassBurnt = problem.Fire.BiomassBurnt ?? stand.BiomassBurnt, DomBurnt = problem.Fire.DomBurnt ?? stand.DomBurnt };
    }

    /// <summary>What leaves the forest in a harvest, which cannot be more than there is.</summary>
    public double RemovedTCHa(int age) => Math.Min(WoodCarbonTM3 * VolumeM3Ha[age], BiomassTCHa[age]);

    /// <summary>Equation 6: next year's DOM.</summary>
    public double DomAfter(double domTCHa, int age, bool isCut) => (1 - DecayRate) * domTCHa + LitterfallRate * BiomassTCHa[age] + (isCut ? BiomassTCHa[age] - RemovedTCHa(age) : 0);

    /// <summary>The DOM of an uncut stand at each age.</summary>
    public double[] UncutDom(double startTCHa)
    {
        double[] dom = new double[OldestAge + 1];
        for (int age = 0; age <= OldestAge; age++)
        {
            dom[age] = age == 0 ? startTCHa : DomAfter(dom[age - 1], age - 1, isCut: false);
        }
        return dom;
    }

    private static CurveFit<ChapmanRichards> Fitted(IReadOnlyList<YieldPoint> points)
    {
        try
        {
            return ChapmanRichards.Fit(points);
        }
        catch (InputException error)
        {
            throw new InputException(new Place(nameof(RotationProblem.YieldTable)), error.Faults[0].Problem, $"{error.Faults[0].Fix} Or use the table as it is, with --yield-model table.");
        }
    }

    /// <summary>Grows a stand from a clearcut on land that has had wildfire, and fits the two rates to its DOM by least squares, as the paper does.</summary>
    private TwoPoolStand FromEngine(RotationProblem problem, YieldCurve yield, CancellationToken cancellation)
    {
        Place where = new(nameof(problem.SpatialUnit)), which = new(nameof(problem.Species));
        var site = new CarbonSite(problem.Model, problem.SpatialUnit ?? throw new InputException(where, "a species needs a place to grow.", "Give a spatial unit's number, or its province and ecozone."), where);
        var component = site.Component(problem.Species ?? throw new InputException(which, "a spatial unit is given, but no species.", "Give one, such as \"Lodgepole pine\"."), yield, which);
        var (curve, fire) = (site.Curve([component], which), site.DisturbanceNamed(CarbonSite.Wildfire, where));
        var years = site.Grow(curve, site.DisturbanceNamed(CarbonSite.Clearcut, where), OldestAge, cancellation);
        site.CheckMatrices();

        // The stand at its greatest mean yearly growth stands for what is cut and what burns.
        int typical = Enumerable.Range(1, OldestAge).MaxBy(age => VolumeM3Ha[age] / age);
        var burnt = new Flows();
        fire.MatrixIn(site.Unit)!.Book(years[typical].Pools, burnt);
        double Burnt(PoolSet pools) => burnt.Between(pools.Members, PoolSet.Air.Members) / Math.Max(years[typical][pools], 1e-9);

        double[] dom = Array.ConvertAll(years, year => year.DeadTC);
        var grown = this with { BiomassTCHa = Array.ConvertAll(years, year => year.BiomassTC), EngineDomTCHa = dom, DomTCHa = dom[Math.Min(problem.Age, OldestAge)], Unit = site.Unit };
        double decay = FindMinimum.OfScalarFunctionConstrained(rate => grown.WithBestLitterfall(rate).DomError, 0.0001, 0.2, tolerance: 1e-9);
        return grown.WithBestLitterfall(decay) with
        {
            WoodCarbonTM3 = curve.CubicMetresPerTC(typical, component.IsSoftwood) is > 0 and var volume ? 1 / volume : 0,
            BiomassBurnt = Burnt(PoolSet.Biomass),
            DomBurnt = Burnt(PoolSet.DeadOrganicMatter),
        };
    }

    /// <summary>The root mean square by which the two rates miss the engine's DOM.</summary>
    public double DomError => EngineDomTCHa is { } engine ? Math.Sqrt(UncutDom(engine[0]).Zip(engine, (own, other) => (own - other) * (own - other)).Average()) : 0;

    /// <summary>DOM is linear in the litterfall rate.</summary>
    private TwoPoolStand WithBestLitterfall(double decayRate)
    {
        double[] left = (this with { DecayRate = decayRate, LitterfallRate = 0 }).UncutDom(EngineDomTCHa![0]), added = (this with { DecayRate = decayRate, LitterfallRate = 1 }).UncutDom(0);
        double cross = Enumerable.Range(0, left.Length).Sum(age => (EngineDomTCHa[age] - left[age]) * added[age]);
        return this with { DecayRate = decayRate, LitterfallRate = Math.Max(0, cross / Math.Max(added.Sum(value => value * value), 1e-30)) };
    }
}

using Heartwood.Science.Yield;

namespace Heartwood.Science.Carbon;

/// <summary>One species' part of a stand's volume.</summary>
internal sealed record CurveComponent(bool IsSoftwood, VolumeToBiomass Equations, YieldCurve Yield);

/// <summary>The carbon above ground, by age, of a stand that follows some yield curves in one spatial unit.</summary>
internal sealed class CarbonCurve
{
    /// <summary>Merchantable stems, foliage and other wood, of softwoods and then of hardwoods.</summary>
    public const int Parts = 6;

    private readonly Wood[] woods;

    /// <param name="components">The leading species of each wood type, that with the largest sum of table volumes, gives the equations for all of that type.</param>
    /// <param name="unit">Where it grows.</param>
    /// <param name="smooths">False only to check the equations on their own.</param>
    public CarbonCurve(IReadOnlyList<CurveComponent> components, SpatialUnit unit, bool smooths = true)
    {
        LastAge = components.Count == 0 ? 0 : components.Max(component => component.Yield.LastAge);
        double[] volumes = new double[LastAge + 1];
        woods = [new(LastAge), new(LastAge)];
        foreach (var component in components)
        {
            double[] own = component.Yield.WithoutTrailingZeros().ByYear(LastAge);
            Sums.Add(volumes, own);
            Sums.Add(woods[component.IsSoftwood ? 0 : 1].Volumes, own);
        }

        Increments = new double[(LastAge + 1) * Parts];
        for (int type = 0; type < woods.Length; type++)
        {
            if (Leader(components, isSoftwood: type == 0) is { } leader)
            {
                Convert(woods[type], volumes, leader.Equations, (type == 0 ? unit.SoftwoodTopAndStumpPct : unit.HardwoodTopAndStumpPct) / 100, unit.CarbonFraction, smooths);
                TakeIncrements(woods[type].Carbon, type);
            }
        }
    }

    /// <summary>The age from which nothing changes.</summary>
    public int LastAge { get; }

    /// <summary>For each age, the growth of each of <see cref="Parts"/> in the next year, in t C/ha.</summary>
    public double[] Increments { get; }

    /// <summary>Whether the volume comes so late that the smoother has nothing to fit, where libcbm gives other values.</summary>
    public bool HasNoBestFit { get; private set; }

    /// <summary>False if the equations broke down, as those of "Not stocked" do.</summary>
    public bool IsFinite => Array.TrueForAll(Increments, double.IsFinite);

    /// <summary>In t C/ha.</summary>
    public TreeBiomass At(int age, bool isSoftwood) => woods[isSoftwood ? 0 : 1].Carbon[Math.Min(age, LastAge)];

    /// <summary>The volume of a tonne of carbon in merchantable stems. At an age with no volume, it is that at the curve's peak.</summary>
    public double CubicMetresPerTC(int age, bool isSoftwood)
    {
        var wood = woods[isSoftwood ? 0 : 1].Volumes[woods[isSoftwood ? 0 : 1].Peak] > 0 ? woods[isSoftwood ? 0 : 1] : woods[isSoftwood ? 1 : 0];
        age = Math.Min(age, LastAge) is var held && wood.Volumes[held] > 0 ? held : wood.Peak;
        return wood.Carbon[age].Merch > 0 ? wood.Volumes[age] / wood.Carbon[age].Merch : 0;
    }

    /// <summary>The first on a tie; null if the wood type has no volume.</summary>
    private static CurveComponent? Leader(IReadOnlyList<CurveComponent> components, bool isSoftwood)
    {
        var (leader, most) = ((CurveComponent?)null, 0.0);
        foreach (var component in components)
        {
            if (component.IsSoftwood == isSoftwood && component.Yield.VolumesM3Ha.Sum() is var sum && sum > most)
            {
                (leader, most) = (component, sum);
            }
        }
        return leader;
    }

    /// <summary>The equations see the whole stand's volume, and the wood type has its share of the result.</summary>
    private void Convert(Wood wood, double[] volumes, VolumeToBiomass equations, double topAndStumpShare, double carbonFraction, bool smooths)
    {
        for (int age = 0; age <= LastAge; age++)
        {
            wood.Carbon[age] = volumes[age] > 0 ? equations.At(volumes[age], topAndStumpShare).Times(carbonFraction * wood.Volumes[age] / volumes[age]) : default;
        }
        wood.Peak = Array.IndexOf(wood.Volumes, wood.Volumes.Max());
        if (smooths && Smoother.SubstitutionAge(volumes, equations) is { } substitutionAge)
        {
            Smoother.Smooth(wood.Carbon, substitutionAge);
            HasNoBestFit |= substitutionAge >= LastAge - 1;
        }
    }

    /// <summary>A stand starts from nothing, even if its table has volume at age 0.</summary>
    private void TakeIncrements(TreeBiomass[] carbon, int type)
    {
        for (int age = 0; age < LastAge; age++)
        {
            var (now, next, start) = (age == 0 ? default : carbon[age], carbon[age + 1], age * Parts + type * Parts / 2);
            (Increments[start], Increments[start + 1], Increments[start + 2]) = (next.Merch - now.Merch, next.Foliage - now.Foliage, next.Other - now.Other);
        }
    }

    private sealed class Wood(int lastAge)
    {
        public double[] Volumes { get; } = new double[lastAge + 1];

        public TreeBiomass[] Carbon { get; } = new TreeBiomass[lastAge + 1];

        public int Peak { get; set; }
    }
}

namespace Heartwood.Science.Carbon;

/// <summary>
/// CBM-CFS3 replaces the young end of a wood type's curves with Weibull curves, so that a stand with no merchantable volume
/// still has biomass. Its rules are followed exactly, jump at the join included.
/// </summary>
internal static class Smoother
{
    private const int FittedAges = 49, JoinAges = 15;

    /// <summary>The age from which the equations' own values are trusted; null if the curve is left as it is.</summary>
    /// <param name="volumes">The whole stand's, by year.</param>
    /// <param name="equations">The wood type's.</param>
    public static int? SubstitutionAge(double[] volumes, VolumeToBiomass equations)
    {
        double least = equations.MinVolumeM3Ha, most = volumes.Max();
        int peak = Array.IndexOf(volumes, most);
        bool wasUncapped = false, nextIsCapped = false;
        for (int age = volumes.Length - 2; age > 1 && most > least; age--)
        {
            double factor = equations.RawSmallTreeFactor(volumes[age]);
            bool isCapped = Math.Max(factor, 1) >= equations.SmallTreeCap, crosses = volumes[age] < least && least < volumes[age + 1];
            wasUncapped |= factor < equations.SmallTreeCap;
            if ((wasUncapped && volumes[age] == 0) || (age < peak && (isCapped ? !nextIsCapped && (volumes[age] >= least || crosses) : crosses)))
            {
                return wasUncapped ? age + 1 : null;
            }
            nextIsCapped = isCapped;
        }
        return null;
    }

    /// <summary>Overwrites the young end of <paramref name="curve"/>.</summary>
    public static void Smooth(TreeBiomass[] curve, int substitutionAge)
    {
        int last = curve.Length - 1;
        Func<int, double> Fit(Func<TreeBiomass, double> part)
        {
            double[] values = new double[FittedAges];
            for (int i = 0; i < FittedAges; i++)
            {
                values[i] = part(curve[Math.Min(substitutionAge + 1 + i, last)]);
            }
            return Weibull.Fit(substitutionAge + 1, values).At;
        }

        var (merch, foliage, total) = (Fit(tree => tree.Merch), Fit(tree => tree.Foliage), Fit(tree => tree.Total));
        var smooth = new TreeBiomass[substitutionAge + JoinAges + 1];
        for (int age = 0; age < smooth.Length; age++)
        {
            double stems = merch(age), rest = Math.Max(total(age), stems) - stems, leaves = Math.Min(foliage(age), rest);
            smooth[age] = new(stems, leaves, rest - leaves);
        }
        int join = JoinAge(curve, smooth, substitutionAge);
        Array.Copy(smooth, curve, Math.Min(join, last) + 1);
    }

    private static int JoinAge(TreeBiomass[] curve, TreeBiomass[] smooth, int substitutionAge)
    {
        foreach (double allowed in (ReadOnlySpan<double>)[0.01, 0.03, 0.05])
        {
            for (int age = substitutionAge; age < Math.Min(substitutionAge + JoinAges, curve.Length - 1); age++)
            {
                double total = curve[age].Total == 0 ? 1e-5 : curve[age].Total;
                if (Math.Abs(total - smooth[age].Total) / total < allowed)
                {
                    return age;
                }
            }
        }
        return substitutionAge + JoinAges;
    }
}

namespace Heartwood.Planning.Credits;

/// <summary>The classes of product in VM0010.</summary>
public enum WoodProduct
{
    /// <summary>Sawnwood.</summary>
    Sawnwood,

    /// <summary>Wood-based panels.</summary>
    Panels,

    /// <summary>Other industrial roundwood.</summary>
    OtherRoundwood,

    /// <summary>Paper and paperboard.</summary>
    Paper,
}

/// <summary>The figures of Verra's VM0010 v1.4 (2024), and of the VCS documents that it rests on.</summary>
internal static class Vcs
{
    public const int LeastCreditingYears = 20, MostCreditingYears = 100, LeastProjectYears = 40, RetirementYears = 20;

    /// <summary>For harvest that moves to forests with a like share of merchantable wood.</summary>
    public const double SimilarForestLeakage = 0.4;

    /// <summary>In developed countries.</summary>
    public const double MillWaste = 0.19;

    /// <summary>Above the most, a project fails the AFOLU Non-Permanence Risk Tool v4.2.</summary>
    public static readonly Bounds RiskRatings = new(0.12, 0.6);

    private static readonly (double ShortLived, double Boreal, double Temperate)[] Products = [(0.12, 0.39, 0.62), (0.06, 0.62, 0.86), (0.18, 0.86, 0.98), (0.24, 0.39, 0.62)];

    /// <summary>Of the wood cut, the share that is not emitted at once (equations 9 and 10), and the share of that which is retired by year 100 (equation 11).</summary>
    public static (double Stored, double Retired) ProductShares(WoodProduct product, bool isBoreal, double millWaste) =>
        Products[(int)product] is var (shortLived, boreal, temperate) ? (Math.Max(0, 1 - millWaste - shortLived), isBoreal ? boreal : temperate) : default;

    /// <summary>Equation 42, of which nothing is deducted up to 0.15.</summary>
    public static double Deduction(double baseline, double project) => double.Hypot(baseline, project) is > 0.15 + 1e-12 and var total ? Math.Min(1, total) : 0;

    /// <summary>Section 2.4 of the Methodology Requirements v4.4: the estimate that has two chances in three of being too low. Above 100%, nothing is credited.</summary>
    public static double Discount(double halfWidth90) => halfWidth90 > 1 ? 1 : halfWidth90 * 0.4307 / 1.6449;
}

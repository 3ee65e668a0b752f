using CsCheck;
using Heartwood.Numerics;
using Heartwood.Science.Trees;
using Heartwood.Science.Trees.Equations;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Science.Trees;

public class SiteCurveTests
{
    private static readonly Gen<double> SiteIndexFt = Gen.Double[20, 213];

    [Theory]
    [InlineData(Variant.Swo)]
    [InlineData(Variant.Nwo)]
    public void A_curve_starts_at_breast_height_and_meets_its_index_at_50(Variant variant) => SiteIndexFt.ForEach(50, index =>
    {
        Near.Equal(4.5, SiteCurves.DouglasFirTopHeightFt(variant, index, 0), 1e-9);
        Near.Equal(index, SiteCurves.DouglasFirTopHeightFt(variant, index, 50), 1e-9);
    });

    [Fact]
    public void Potential_growth_follows_the_curve_for_five_years() => Gen.Select(SiteIndexFt, Gen.Double[1, 200]).ForEach(200, given =>
    {
        var (index, age) = given;
        var (pine, fir) = (HannScrivaniCurve<Scalar>.Pine(index), new BruceCurve<Scalar>(index));
        Near.Equal(pine.HeightFt(age + 5).Value, (pine.HeightFt(age) + pine.PotentialFt(pine.HeightFt(age))).Value, 1e-9);
        Near.Equal(fir.HeightFt(age + 5).Value, (fir.HeightFt(age) + fir.PotentialFt(fir.HeightFt(age))).Value, 1e-9);
    });

    /// <summary>ORGANON finds a hemlock's age by stepping 0.01 year at a time. The kernel inverts the curve instead.</summary>
    [Fact]
    public void The_hemlock_curve_gives_what_stepping_through_ages_gives() => Gen.Select(Gen.Double[18, 190], Gen.Double[1.52, 5.5]).ForEach(400, given =>
    {
        var (index, heightFt) = (given.Item1, Math.Exp(given.Item2));
        double z = (0.3048 * index - 32.25953) / 10;
        double[] f = z <= 0 ? [0.299720, 0.116875, 0.074866, 0.032348, 0.006984, 0.000339] : [0.290737, 0.129665, -0.058777, -0.000669, 0.006003, -0.001060];
        double psi = 0.75 + f.Select((term, i) => term * Math.Pow(z, i + 1)).Sum();
        double k = 128.326 * Math.Exp(-2.54871 * psi), b = 0.2 + 0.8 / (1 + Math.Exp(5.33208 - 9.00622 * psi)), c = 2 + 1.2 * psi;
        double Curve(double age) => 1.3 + b * psi / 2 + (age - 1 < k
            ? psi * (age - 1) + (1 - b) * psi * k / c * (Math.Pow(1 - (age - 1) / k, c) - 1)
            : psi * k * (1 - (1 - b) / c) + 52.7948 * psi * (1 - Math.Exp(-(age - 1 - k) / 52.7948)));

        int hundredths = 100;
        while (hundredths < 49_100 && Curve((hundredths + 1) / 100.0) < 0.3048 * heightFt)
        {
            hundredths++;
        }

        double expected = hundredths == 49_100 ? 3.2808 * (Curve(505) - Curve(500)) : 3.2808 * Curve(hundredths / 100.0 + 5) - heightFt;
        Near.Equal(expected, new FlewellingCurve<Scalar>(index).PotentialFt(heightFt).Value, 0, 1e-6);
    });
}

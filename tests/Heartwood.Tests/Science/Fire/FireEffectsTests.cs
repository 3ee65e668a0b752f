using Heartwood.Science.Fire;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Science.Fire;

public class FireEffectsTests
{
    [Fact]
    public void One_cohort_has_the_canopy_of_its_own_crowns()
    {
        // 100 dominant trees an acre of 20 in, with crowns from 60 to 100 ft; crown weights after Brown (1978).
        var effects = FireEffects.Of(Cohort(Species.DouglasFir, 20, 100), FireRegime.None);
        double fuelLb = (1.0237 * 400 - 20.74) * (0.484 * Math.Exp(-0.02102 * 20) + 0.7289 * Math.Exp(-0.02332 * 20)) / 2;
        double density = 100 * fuelLb / 40 / 43560 * 16.0185;
        Near.Equal(density, effects.Canopy.BulkDensityKgM3, 1e-5);
        Near.Equal(60 * 0.3048, effects.Canopy.BaseHeightM, 1e-5);
        Near.Equal(40 * density, effects.ProfileKgM3.Sum(), 1e-5);
    }

    [Fact]
    public void Hardwoods_shelter_the_ground_but_carry_no_crown_fire()
    {
        var effects = FireEffects.Of(Cohort(Species.Find("bigleaf maple"), 20, 100), FireRegime.None);
        Assert.Equal((0, 0.1, 0), (effects.Canopy.BulkDensityKgM3, Math.Round(effects.WindAdjustmentFactor, 9), effects.Severe.CrownKillShare));
    }

    [Fact]
    public void A_fire_that_cannot_spread_kills_nothing()
    {
        var sodden = new FireWeather { OneHourMoisturePct = 60, TenHourMoisturePct = 60, HundredHourMoisturePct = 60 };
        var fire = FireEffects.Of(MadeUpStands.Laddered, new() { Moderate = sodden }).Moderate;
        Assert.Equal((0, 0), (fire.SurfaceIntensityKwM, Math.Round(fire.BasalAreaKilledShare, 6)));
    }

    [Theory]
    [InlineData(3, 195, "TU5", 0.75)]
    [InlineData(3, 300, "SH4", 1)]
    [InlineData(5, 210, "SH4", 0.5)]
    [InlineData(20, 210, "FM10", 1)]
    public void Fuel_models_blend_at_class_edges_and_equal_ones_add(double dbhIn, double densityIndex, string fuel, double share)
    {
        var fire = FireEffects.Of(Cohort(Species.DouglasFir, dbhIn, densityIndex / Math.Pow(dbhIn / 10, 1.605)), FireRegime.None).Moderate;
        Assert.Equal(fuel, fire.Fuel.Code);
        Near.Equal(share, fire.FuelShare, 1e-4);
    }

    [Fact]
    public void The_kernel_kills_what_the_plain_functions_say() => MadeUpStands.Any.ForEach(100, made =>
    {
        var stand = made.Completed();
        var timber = FuelModel.Named("FM10");
        var fuels = (from density in Enum.GetValues<DensityClass>() from size in Enum.GetValues<SizeClass>() select (density, size))
            .Aggregate(FuelMatrix.Thesis, (matrix, cell) => matrix.With(cell.density, StandCondition.Undisturbed, cell.size, timber));
        var regime = new FireRegime { Fuels = fuels, SlopePct = 10 };
        var effects = FireEffects.Of(stand with { SlopePct = 60 }, regime);

        var fire = CrownFire.Of(timber, regime.Severe, 60, effects.WindAdjustmentFactor, effects.Canopy);
        double crownKill = Math.Max(
            fire.FractionBurned * Math.Clamp(4 * (fire.Surface.IntensityKwM / fire.CriticalIntensityKwM - 1), 0, 1),
            Math.Clamp(4 * (fire.ActiveSpreadMMin / fire.CriticalSpreadMMin - 1), 0, 1));
        double Survival(TreeRecord tree)
        {
            var burnt = TreeMortality.Of(tree.Species, tree.DbhCm, tree.HeightM.Value, tree.CrownRatio.Value, fire.Surface.ScorchHeightM);
            return 1 - 1 / (1 + Math.Exp(-1.941 + 6.316 * (1 - Math.Exp(-burnt.BarkThicknessCm / 2.54)) - 0.000535 * Math.Pow(burnt.CrownVolumeScorchedPct, 2)));
        }

        Assert.Equal(fire.Type, effects.Severe.Type);
        Near.Equal(
            1 - (1 - crownKill) * stand.Trees.Sum(tree => tree.BasalAreaM2Ha * Survival(tree)) / stand.Trees.Sum(tree => tree.BasalAreaM2Ha),
            effects.Severe.BasalAreaKilledShare,
            0,
            1e-4);
    });

    private static Stand Cohort(Species species, double dbhIn, double perAcre) =>
        new("a", [MadeUpStands.Measured(species, dbhIn * 2.54, dbhIn * 5 * 0.3048, 0.4, perAcre / 0.40468564224)], 35, Variant.Nwo);
}

using Heartwood.Numerics;
using Heartwood.Science.Carbon;
using Heartwood.Science.Yield;
using Heartwood.Tests.Support;
using static Heartwood.Science.Carbon.Pool;
using static Heartwood.Tests.Support.MadeUpProject;

namespace Heartwood.Tests.Science.Carbon;

public class EngineTests
{
    private static readonly SpatialUnit Unit = CarbonParameters.BuiltIn.UnitOf(28);

    /// <summary>The figures are libcbm 2.10.0's for this made-up project.</summary>
    [Fact]
    public void A_mixed_stand_that_is_thinned_and_burnt_has_the_carbon_that_libcbm_gives()
    {
        var years = new MadeUpProject
        {
            Inventory = Stand("PJ,good", 70, 1),
            Yield = $"PJ,?,PJ,{Pine}\nPJ,?,AT,{Aspen}",
            Events = Event("?,?", 1, 'P', 1, "THIN", 3) + Event("?,?", 1, 'P', 1, "FIRE", 40),
        }.Run(50).Years;
        Assert.Equal(
            [113.861053, 8466.70017, 20.9545625, 8.44172769, 0.413928161, 0.133097152, 46.0451369],
            [years[0][BelowGroundSlowSoil], years[0][CO2], years[39][HardwoodMerch], years[39][HardwoodStemSnag], years[40].Flux("DisturbanceCH4Production"), years[50][SoftwoodFoliage], years[50][MediumSoil]],
            (theirs, ours) => Math.Abs(ours / theirs - 1) < 1e-6);
    }

    [Fact]
    public void With_nothing_alive_a_pool_decays_at_its_published_rate_and_feeds_the_humus()
    {
        var cohorts = new Cohorts(1, TestContext.Current.CancellationToken) { WarmingC = 10 - Unit.Rates[RateNames.Temperature] };
        int cohort = cohorts.Add(Unit, 0, new() { LandClass = CarbonParameters.BuiltIn.LandClassOf(1), IsSimulated = true });
        PoolValues pools = default;
        pools[(int)MediumSoil] = 100;
        cohorts.SetPools(cohort, pools);
        cohorts.Join(cohort, 2);

        // Kurz and others (2009), table 4: at 10 °C, 3.74% a year decays and 83% of that goes to the air. The forest floor's humus loses 1.5%.
        var year = cohorts.Advance()[0];
        Near.Equal(2 * 3.74 * 0.83, year.Flux("DecayMediumToAir"), 1e-6);
        Near.Equal(2 * 3.74 * 0.17 * (1 - 0.015) * (1 - 0.006), year[AboveGroundSlowSoil], 1e-6);
        Near.Equal(200 * Math.Pow(1 - 0.0374, 30), Enumerable.Range(0, 29).Select(_ => cohorts.Advance()[0]).ToList()[^1][MediumSoil], 1e-6);
    }

    [Theory]
    [InlineData(0, 0.25)]
    [InlineData(20, 1)]
    [InlineData(30, 1)]
    public void Decay_doubles_with_ten_degrees_up_to_its_limit(double temperature, double rate) => Assert.Equal(rate, AnnualRates.DecayRate(0.5, 2, temperature - 10, 1), 12);

    [Fact]
    public void Roots_follow_Li_and_others_in_every_lane()
    {
        Near.Equal(22.2, Unit.Roots.SoftwoodRootsTHa<Scalar>(100).Value, 1e-12);
        Near.Equal(8 * 1.576 * Math.Pow(100, 0.615), Doubles.Sum(Unit.Roots.HardwoodRootsTHa<Doubles>(100)), 1e-12);
        Near.Equal(8 * (0.072 + 0.354 * Math.Exp(-0.06021195 * 20)), Doubles.Sum(Unit.Roots.FineShare<Doubles>(20)), 1e-12);
        Assert.Equal(0, Doubles.Sum(Unit.Roots.HardwoodRootsTHa<Doubles>(0)));
    }

    [Theory]
    [InlineData(2.5, 1.8)]
    [InlineData(6, 0.9)]
    public void The_smoothers_fit_recovers_a_curve_of_its_own_form(double a, double b)
    {
        double[] logAges = [.. Enumerable.Range(11, 49).Select(age => Math.Log(age / 59.0))];
        var fit = new ClampedFit(logAges, Array.ConvertAll(logAges, log => 1 - Math.Exp(-a * Math.Exp(b * log)))).Solve();
        Assert.Equal((a, b), (Math.Round(fit.A, 8), Math.Round(fit.B, 8)));
    }

    [Fact]
    public void The_smoother_gives_a_stand_biomass_before_it_has_volume_and_leaves_old_ages_alone()
    {
        CurveComponent[] pine = [new(true, CarbonParameters.BuiltIn.Species.Find("Jack pine").EquationsIn(28), new([0, 20, 60, 100], [0, 0, 150, 200]))];
        var (raw, smooth) = (new CarbonCurve(pine, Unit, smooths: false), new CarbonCurve(pine, Unit));
        Assert.Equal(0, raw.At(15, isSoftwood: true).Total);
        Assert.InRange(smooth.At(15, isSoftwood: true).Total, 1, 20);
        Assert.Equal(raw.At(50, isSoftwood: true), smooth.At(50, isSoftwood: true));
    }

    [Fact]
    public void Zeros_at_the_end_of_a_yield_table_mean_that_it_has_run_out() =>
        Assert.Equal([0, 5, 10, 0, 4, 8, 8, 8], new YieldCurve([0, 2, 3, 5, 6], [0, 10, 0, 8, 0]).WithoutTrailingZeros().ByYear(7));

    [Fact]
    public void A_stand_of_any_age_is_where_a_younger_one_gets_to()
    {
        double[] Pools(int age, int years) => new MadeUpProject { Inventory = Stand("AT,good", age, 1) }.Records(years)[0].Pools;
        Assert.Equal(Pools(160, 0), Pools(3, 157), (one, other) => Math.Abs(one - other) < 1e-9);
    }

    [Fact]
    public void Burning_gives_methane_and_nitrous_oxide_by_the_rules_of_CBM_CFS3()
    {
        var result = new MadeUpProject { Events = Event("?,?", 1, 'P', 1, "FIRE", 1) }.Run(1, new() { Potentials = new() { Methane = 25, NitrousOxide = 298 } });
        var (year, gases) = (result.Years[1], result.EmissionsIn(1));
        Near.Equal(year.Flux("DisturbanceCH4Production") * 16 / 12 * 25, gases.MethaneTCO2e, 1e-12);
        Near.Equal(year.Flux("DisturbanceCO2Production") * 44 / 12 * 0.00017 * 298, gases.NitrousOxideTCO2e, 1e-12);
        Near.Equal((result.Years[0][PoolSet.Ecosystem] - year[PoolSet.Ecosystem] - year.Flux("DisturbanceCH4Production")) * 44 / 12, gases.CarbonDioxideT, 1e-9);
    }

    [Fact]
    public void The_five_pools_of_the_IPCC_are_the_whole_ecosystem() => Assert.Equal(PoolSet.Ecosystem.Members, PoolSet.Ipcc.SelectMany(pools => pools.Members).Order());

    [Fact]
    public void A_clearcut_delivers_its_share_of_the_yield_tables_volume() =>
        Near.Equal(0.85 * 190 * 10, new MadeUpProject { Inventory = Stand("PJ,good", 75, 10), Events = Event("?,?", 3, 'A', 10, "CUT", 1) }.Run(1).Ledger.Rows[1].HarvestM3, 1e-6);

    [Fact]
    public void Warming_speeds_decay_from_year_one_and_leaves_spin_up_alone()
    {
        var (usual, warm) = (new MadeUpProject().Run(1), new MadeUpProject().Run(1, new() { Model = new() { WarmingC = 10 } }));
        Assert.Equal(usual.Years[0].DeadTC, warm.Years[0].DeadTC);
        Near.Equal(2 * usual.Years[1].Flux("DecayMediumToAir"), warm.Years[1].Flux("DecayMediumToAir"), 1e-12);
        Assert.Equal(warm.Years[1].DeadTC, new MadeUpProject().Run(1, new() { Model = new() { Rates = [new("Mean annual temperature", Unit.Rates[RateNames.Temperature] + 10, 28), new(RateNames.Temperature, 0)] } }).Years[1].DeadTC);
    }

    [Fact]
    public void A_studys_row_replaces_that_of_the_matrix()
    {
        var made = new MadeUpProject { Events = Event("?,?", 3, 'A', 10, "ROAD", 1) };
        var result = made.Run(2, new() { Model = new() { Matrices = [new("road", SoftwoodMerch, Pool.Products, 0.85), new("road", SoftwoodMerch, MediumSoil, 0.15)] } });
        Assert.Equal(0, made.Run(2).Years[1].HarvestTC);
        Near.Equal(0.85 * result.Years[0][SoftwoodMerch], result.Years[1].HarvestTC, 1e-12);
        Assert.Equal(0, result.Years[2].NppTC);
    }
}

using Heartwood.Science.Fire;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Science.Fire;

/// <summary>The fire functions against the Behave library, and a stand's fire against a separate implementation.</summary>
public class FireReferenceTests
{
    private readonly Agreement behave = new(relative: 1e-4, absolute: 1e-6);

    [Fact]
    public void The_standard_fuel_models_are_those_of_Behave()
    {
        var rows = CsvRow.Reference("fire/fuel_models.csv");
        Assert.Equal(rows.Select(row => row.Text("fuel_model")), FuelModel.Standard.Select(model => model.Code));
        foreach (var row in rows)
        {
            var model = FuelModel.Named(row.Text("number"));
            Assert.Equal((row.Text("fuel_model"), bool.Parse(row.Text("dynamic"))), (model.Code, model.IsDynamic));
            behave.Check(row, "load_1h_kg_m2", model.OneHourKgM2);
            behave.Check(row, "load_10h_kg_m2", model.TenHourKgM2);
            behave.Check(row, "load_100h_kg_m2", model.HundredHourKgM2);
            behave.Check(row, "load_herb_kg_m2", model.HerbKgM2);
            behave.Check(row, "load_woody_kg_m2", model.WoodyKgM2);
            behave.Check(row, "sav_1h_m2_m3", model.OneHourSavM2M3);
            behave.Check(row, "depth_m", model.DepthM);
            behave.Check(row, "dead_extinction_moisture_pct", model.DeadExtinctionMoisturePct);
            behave.Check(row, "heat_dead_kj_kg", model.DeadHeatKjKg);
        }

        behave.Conclude();
    }

    [Fact]
    public void Surface_fire_agrees_with_Behave()
    {
        foreach (var row in CsvRow.Reference("fire/surface.csv"))
        {
            var fuel = FuelModel.Named(row.Text("fuel_model"));
            var weather = Weather(row) with
            {
                WindHeadingDeg = row["wind_heading_deg"],
                AirTemperatureC = row["air_temperature_c"],
                AppliesWindLimit = bool.Parse(row.Text("apply_wind_limit")),
            };
            double shelter = WindAdjustment.AlbiniBaughman(fuel.DepthM, row["canopy_cover_pct"], row["canopy_height_m"], row["crown_ratio"]);
            var fire = SurfaceFire.Of(fuel, weather, row["slope_pct"], shelter);
            behave.Check(row, "expected_wind_adjustment_factor", shelter);
            behave.Check(row, "expected_reaction_intensity_kw_m2", fire.ReactionIntensityKwM2);
            behave.Check(row, "expected_heat_per_area_kj_m2", fire.HeatPerAreaKjM2);
            behave.Check(row, "expected_effective_wind_km_h", fire.EffectiveWindKmH);
            behave.Check(row, "expected_spread_m_min", fire.SpreadMMin);
            behave.Check(row, "expected_backing_spread_m_min", fire.Ellipse.BackingSpreadMMin);
            behave.Check(row, "expected_intensity_kw_m", fire.IntensityKwM);
            behave.Check(row, "expected_flame_length_m", fire.FlameLengthM);
            behave.Check(row, "expected_length_to_width", fire.Ellipse.LengthToWidth);
            behave.Check(row, "expected_scorch_height_m", fire.ScorchHeightM);
            behave.Check(row, "expected_area_1h_ha", fire.Ellipse.AreaHa(60));
            behave.Check(row, "expected_perimeter_1h_m", fire.Ellipse.PerimeterM(60));
            if (row.Text("expected_wind_limit_exceeded") != "")
            {
                Assert.Equal(bool.Parse(row.Text("expected_wind_limit_exceeded")), fire.ExceedsWindLimit);
            }

            if (row.Optional("expected_spread_heading_deg") is { } heading)
            {
                Near.Equal(0, Math.IEEERemainder(fire.HeadingDeg - heading, 360), 0, 0.01, row.Text("case"));
            }
        }

        behave.Conclude();
    }

    [Fact]
    public void Crown_fire_agrees_with_Behave()
    {
        foreach (var row in CsvRow.Reference("fire/crown.csv"))
        {
            var fire = CrownFire.Of(
                FuelModel.Named(row.Text("fuel_model")),
                Weather(row) with { FoliarMoisturePct = row["moisture_foliar_pct"] },
                row["slope_pct"],
                row["wind_adjustment_factor"],
                new Canopy(row["canopy_height_m"], row["canopy_base_height_m"], row["canopy_bulk_density_kg_m3"]));
            Assert.Equal(row.Text("expected_fire_type"), fire.Type.ToString(), ignoreCase: true);
            Assert.True(fire.Type != FireType.Active || fire.FractionBurned == 1);
            behave.Check(row, "expected_surface_spread_m_min", fire.Surface.SpreadMMin);
            behave.Check(row, "expected_surface_intensity_kw_m", fire.Surface.IntensityKwM);
            behave.Check(row, "expected_critical_intensity_kw_m", fire.CriticalIntensityKwM);
            behave.Check(row, "expected_active_spread_m_min", fire.ActiveSpreadMMin);
            behave.Check(row, "expected_critical_spread_m_min", fire.CriticalSpreadMMin);
            behave.Check(row, "expected_crowning_index_km_h", fire.CrowningIndexKmH);
            behave.Check(row, "expected_crown_fraction_burned", fire.FractionBurned);
            behave.Check(row, "expected_spread_m_min", fire.SpreadMMin);
            behave.Check(row, "expected_intensity_kw_m", fire.IntensityKwM);
            behave.Check(row, "expected_flame_length_m", fire.FlameLengthM);
            behave.Check(row, "expected_crown_length_to_width", fire.LengthToWidth);
        }

        behave.Conclude();
    }

    [Fact]
    public void Tree_mortality_agrees_with_Behave()
    {
        foreach (var row in CsvRow.Reference("fire/mortality.csv"))
        {
            var tree = TreeMortality.Of(Species.Find(row.Text("species_code")), row["dbh_cm"], row["height_m"], row["crown_ratio"], row["scorch_height_m"]);
            behave.Check(row, "expected_bark_thickness_cm", tree.BarkThicknessCm);
            behave.Check(row, "expected_crown_length_scorched_m", tree.CrownLengthScorchedM);
            behave.Check(row, "expected_crown_volume_scorched_pct", tree.CrownVolumeScorchedPct);
            behave.Check(row, "expected_probability_ryan_reinhardt", tree.RyanReinhardtProbability);
            behave.Check(row, "expected_probability_species", tree.SpeciesProbability);
        }

        behave.Conclude();
    }

    [Fact]
    public void Fire_effects_in_real_stands_agree_with_a_separate_implementation()
    {
        var stands = ReferenceStands.Real().ToDictionary(stand => stand.Id, stand => FireEffects.Of(stand, FireRegime.None));
        Agreement numbers = new(relative: 0.005), shares = new(relative: 0, absolute: 0.002);
        foreach (var row in CsvRow.Reference("stands/expected_fire_effects.csv"))
        {
            var stand = stands[row.Text("stand")];
            var fire = row.Text("weather") == "severe" ? stand.Severe : stand.Moderate;
            Assert.Equal(row.Text("fuel_model"), fire.Fuel.Code);
            Assert.Equal(row.Text("fire_type"), fire.Type.ToString(), ignoreCase: true);
            numbers.Check(row, "canopy_cover_pct", stand.CoverPct);
            numbers.Check(row, "wind_adjustment_factor", stand.WindAdjustmentFactor);
            numbers.Check(row, "canopy_base_height_m", stand.Canopy.BaseHeightM);
            numbers.Check(row, "canopy_bulk_density_kg_m3", stand.Canopy.BulkDensityKgM3);
            numbers.Check(row, "surface_intensity_kw_m", fire.SurfaceIntensityKwM);
            numbers.Check(row, "scorch_height_m", fire.ScorchHeightM);
            shares.Check(row, "fuel_model_weight", fire.FuelShare);
            shares.Check(row, "crown_kill_share", fire.CrownKillShare);
            shares.Check(row, "basal_area_killed_share", fire.BasalAreaKilledShare);
        }

        numbers.Conclude();
        shares.Conclude();
    }

    private static FireWeather Weather(CsvRow row) => new()
    {
        Wind6mKmH = row["wind_6m_km_h"],
        OneHourMoisturePct = row["moisture_1h_pct"],
        TenHourMoisturePct = row["moisture_10h_pct"],
        HundredHourMoisturePct = row["moisture_100h_pct"],
        HerbMoisturePct = row["moisture_herb_pct"],
        WoodyMoisturePct = row["moisture_woody_pct"],
    };
}

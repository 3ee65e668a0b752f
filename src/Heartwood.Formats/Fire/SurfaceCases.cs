using Heartwood.Formats.Cases;
using Heartwood.Planning;
using Heartwood.Science.Fire;

namespace Heartwood.Formats.Fire;

/// <summary>The cases of <c>fire surface</c>.</summary>
internal sealed class SurfaceCases(FuelCatalogue fuels) : CaseModel<SurfaceCase, SurfaceCases.Result>
{
    private const double Hour = 60;

    public static CaseInput[] Inputs { get; } = [SurfaceInputs.Id, .. SurfaceInputs.All, SurfaceInputs.Temperature];

    protected override Output[] Outputs =>
    [
        new(SurfaceInputs.Shelter.Key, r => r.Shelter),
        new("reaction_intensity_kw_m2", r => r.Fire.ReactionIntensityKwM2),
        new("heat_per_area_kj_m2", r => r.Fire.HeatPerAreaKjM2),
        new("effective_wind_km_h", r => r.Fire.EffectiveWindKmH),
        new("wind_limit_exceeded", r => r.Fire.ExceedsWindLimit),
        new("spread_heading_deg", r => r.Fire.EffectiveWindKmH > 0 ? r.Fire.HeadingDeg : default(Datum)),
        new("spread_m_min", r => r.Fire.SpreadMMin),
        new("backing_spread_m_min", r => r.Anderson.BackingSpreadMMin),
        new("intensity_kw_m", r => r.Fire.IntensityKwM),
        new("flame_length_m", r => r.FlameLengthM),
        new("length_to_width", r => r.Anderson.LengthToWidth),
        new("scorch_height_m", r => r.Fire.ScorchHeightM),
        new("area_1h_ha", r => r.Anderson.AreaHa(Hour)),
        new("perimeter_1h_m", r => r.Anderson.PerimeterM(Hour)),
        new("length_to_width_linear", r => r.Linear.LengthToWidth),
        new("area_1h_linear_ha", r => r.Linear.AreaHa(Hour)),
    ];

    public override IEnumerable<Notice> NoticesFor(CaseSource source, CaseDigest digest) =>
        digest.Find("wind_limit_exceeded")!.Words.GetValueOrDefault("true") is > 0 and var windy && digest.Defaults.Any(taken => taken.Key == SurfaceInputs.WindLimit.Key)
            ? [new(NoticeKind.OutOfRange, $"The wind is beyond Rothermel's limit in {Text.Count(windy, "case")}. BehavePlus 5 stops spread rising there: for its figures, set {SurfaceInputs.WindLimit.Key} to true.")]
            : [];

    protected override SurfaceCase Read(Case given) => SurfaceInputs.Read(given, fuels, scorches: true);

    protected override void Run(ReadOnlySpan<SurfaceCase> cases, Span<Result> results)
    {
        Span<SurfaceRun> runs = stackalloc SurfaceRun[cases.Length];
        SurfaceCase.RunAll(cases, runs);
        for (int i = 0; i < cases.Length; i++)
        {
            var fire = runs[i].Fire;
            results[i] = new(cases[i].WindAdjustmentFactor, fire, runs[i].FlameLengthM, new(fire.SpreadMMin, runs[i].LengthToWidth), fire.LinearEllipse);
        }
    }

    internal sealed record Result(double Shelter, SurfaceFire Fire, double FlameLengthM, FireEllipse Anderson, FireEllipse Linear);
}

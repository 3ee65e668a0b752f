using System.Text.RegularExpressions;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;
using Heartwood.Science.Fire;

namespace Heartwood.Formats.Landscape;

/// <summary>FBP fuel types as the lookup tables of Prometheus and Burn-P3 name them, such as C-2, D-1/D-2 and M-1 (25 PC).</summary>
internal static partial class FuelNames
{
    /// <summary>Null for what does not burn.</summary>
    public static SeasonalFuel? Parse(string name)
    {
        if (Text.Key(name) is "nonfuel" or "nf" or "n" or "none" or "water" or "w" or "wa" or "noncombustible" or "urban" or "rock")
        {
            return null;
        }
        var match = Type().Match(Text.Key(name));
        double? percent = match.Groups["share"].Success ? int.Parse(match.Groups["share"].Value, null) : null;
        FbpFuel? One(string code) => code == "d2" ? SeasonalFuel.GreenAspen : !Enum.TryParse<FbpFuelType>(code, ignoreCase: true, out var type) ? null
            : percent is not { } share ? new(type)
            : match.Groups["of"].Value == "pc" ? type is FbpFuelType.M1 or FbpFuelType.M2 ? new(type) { ConiferPct = share } : null
            : type is FbpFuelType.M3 or FbpFuelType.M4 ? new(type) { DeadFirPct = share } : null;
        var (leafless, green) = match.Groups["types"].Value switch
        {
            "d1d2" or "d12" => ("d1", "d2"),
            "m1m2" or "m12" => ("m1", "m2"),
            "m3m4" or "m34" => ("m3", "m4"),
            "o1" or "o1ab" or "o1ao1b" => ("o1a", "o1b"),
            var only => (only, only),
        };
        return match.Success && One(leafless) is { } spring && One(green) is { } summer ? new(spring, summer) : throw new InputException(
            new Place(null), $"{Cell.Quote(name)} is not an FBP fuel type.", "Give C-1 to C-7, D-1, D-2, M-1 to M-4, S-1 to S-3, O-1a, O-1b, a pair such as M-1/M-2 (25 PC), or Non-fuel. A raster of codes needs a lookup, as in fuel.tif#lookup.csv:fuel_type.");
    }

    [GeneratedRegex("^(?<types>d1d?2|m1m?2|m3m?4|o1(a(o1)?b|a|b)?|[cdms][1-7])((?<share>[0-9]{2}|100)(?<of>pc|pdf))?$")]
    private static partial Regex Type();
}

namespace Heartwood.Science.Fire;

/// <summary>A day's indices in the Canadian Forest Fire Weather Index System (Van Wagner 1987, as in cffdrs).</summary>
/// <param name="Isi">The Initial Spread Index, from litter moisture and wind.</param>
/// <param name="Bui">The Buildup Index, for the fuel that is dry enough to burn.</param>
/// <param name="Fwi">The Fire Weather Index, for intensity.</param>
/// <param name="Dsr">The Daily Severity Rating, which is the one to average over days.</param>
public readonly record struct FireWeatherIndex(double Isi, double Bui, double Fwi, double Dsr)
{
    /// <summary>The rise in the logarithm of ISI for each km/h of wind.</summary>
    internal const double WindRate = 0.05039;

    /// <summary>The indices for a day's own codes and its noon wind.</summary>
    /// <exception cref="InputException">The wind is out of range.</exception>
    public static FireWeatherIndex Of(MoistureCodes codes, double wind10mKmH)
    {
        double isi = CalmIsi(codes.Ffmc) * Math.Exp(WindRate * FireWeather.WindBounds.Check(wind10mKmH, nameof(wind10mKmH))), bui = Buildup(codes.Dmc, codes.Dc);
        double b = 0.1 * isi * (bui <= 80 ? 0.626 * Math.Pow(bui, 0.809) + 2 : 1000 / (25 + 108.64 * Math.Exp(-0.023 * bui)));
        double fwi = b <= 1 ? b : Math.Exp(2.72 * Math.Pow(0.434 * Math.Log(b), 0.647));
        return new(isi, bui, fwi, 0.0272 * Math.Pow(fwi, 1.77));
    }

    /// <summary>ISI with no wind.</summary>
    internal static double CalmIsi(double ffmc)
    {
        double moisture = MoistureCodes.FineMoisturePct(ffmc);
        return 0.208 * 91.9 * Math.Exp(-0.1386 * moisture) * (1 + Math.Pow(moisture, 5.31) / 4.93e7);
    }

    private static double Buildup(double dmc, double dc)
    {
        double u = dmc == 0 ? 0 : 0.8 * dmc * dc / (dmc + 0.4 * dc);
        return u >= dmc ? u : Math.Max(0, dmc - (1 - u / dmc) * (0.92 + Math.Pow(0.0114 * dmc, 1.7)));
    }
}

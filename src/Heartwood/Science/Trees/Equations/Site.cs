namespace Heartwood.Science.Trees.Equations;

/// <summary>A stand's two site indices, in feet at a breast-height age of 50.</summary>
/// <param name="DouglasFirFt">The one that is measured.</param>
/// <param name="SecondFt">Ponderosa pine in southwest Oregon, western hemlock in the northwest.</param>
internal readonly record struct Site(double DouglasFirFt, double SecondFt)
{
    public const double BreastHeightFt = 4.5;
    public const double BaseAge = 50;

    /// <summary>The length of one step of every growth equation.</summary>
    public const int StepYears = 5;

    /// <summary>The index that a row of coefficients was fitted with.</summary>
    public double IndexFt(CoefficientRow row) => row["site"] == 2 ? SecondFt : DouglasFirFt;
}

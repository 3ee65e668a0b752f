using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Carbon;

/// <summary>Dry root biomass from that above ground, in t/ha (Li and others 2003).</summary>
internal sealed record RootEquations(double SoftwoodA, double HardwoodA, double HardwoodB, double FineA, double FineB, double FineC)
{
    /// <param name="figure">Gives each coefficient by its name in cbm_defaults.db.</param>
    public static RootEquations Of(Func<string, double> figure) => new(figure("sw_a"), figure("hw_a"), figure("hw_b"), figure("frp_a"), figure("frp_b"), figure("frp_c"));

    [MethodImpl(Compile.Inline)]
    public T SoftwoodRootsTHa<T>(T aboveGroundTHa)
        where T : struct, IArithmetic<T> => SoftwoodA * aboveGroundTHa;

    [MethodImpl(Compile.Inline)]
    public T HardwoodRootsTHa<T>(T aboveGroundTHa)
        where T : struct, IArithmetic<T> => T.Select(aboveGroundTHa > 0.0, HardwoodA * T.Exp(HardwoodB * T.Log(aboveGroundTHa)), 0.0);

    /// <summary>One share serves both wood types.</summary>
    [MethodImpl(Compile.Inline)]
    public T FineShare<T>(T allRootsTHa)
        where T : struct, IArithmetic<T> => FineA + FineB * T.Exp(FineC * allRootsTHa);
}

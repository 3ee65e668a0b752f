using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees;

/// <summary>The number and size of a stand's trees, as Reineke (1933) relates them.</summary>
/// <param name="PerAcre">Trees an acre, N.</param>
/// <param name="SquaredDbhIn2">The sum of their squared diameters, N·Q².</param>
internal readonly record struct Stocking(double PerAcre, double SquaredDbhIn2)
{
    private const double ReinekeSlope = 1.605;

    public double QmdIn => PerAcre > 0 ? Math.Sqrt(SquaredDbhIn2 / PerAcre) : 0;

    /// <summary>The trees an acre that would be as crowded at a diameter of 10 in.</summary>
    public double DensityIndex => PerAcre > 0 ? PerAcre * Math.Pow(SquaredDbhIn2 / (100 * PerAcre), ReinekeSlope / 2) : 0;

    /// <summary>Whether <see cref="DensityIndex"/> is at least <paramref name="least"/>, mostly without taking the power.</summary>
    [MethodImpl(Compile.Inline)]
    public bool IsAtLeast(double least) => double.MinNative(PerAcre, 0.01 * SquaredDbhIn2) >= least || DensityIndex >= least;

    [MethodImpl(Compile.Kernel)]
    public static Stocking Of<T>(TreeList trees)
        where T : struct, ILanes<T>
    {
        T count = 0, squares = 0;
        foreach (int i in trees.Blocks<T>())
        {
            T n = T.Load(trees.PerAcre, i), dbh = T.Load(trees.DbhIn, i);
            count += n;
            squares += n * dbh * dbh;
        }

        return new(T.Sum(count), T.Sum(squares));
    }
}

using System.Runtime.Intrinsics;

namespace Heartwood.Numerics;

/// <summary>The lanes that kernels run on.</summary>
internal enum VectorPath
{
    /// <summary>One record at a time in plain arithmetic. Slow: the check on the others.</summary>
    Plain,
    Portable,
    Avx2,
    Avx512,
}

/// <summary>Work that is written once for any lanes.</summary>
internal interface ILaneWork<out TResult>
{
    TResult Run<T>()
        where T : struct, ILanes<T>;
}

/// <summary>Chooses a <see cref="VectorPath"/> and runs work on it.</summary>
internal static class VectorPaths
{
    public static VectorPath Widest =>
        Vector512.IsHardwareAccelerated ? VectorPath.Avx512 : Vector256.IsHardwareAccelerated ? VectorPath.Avx2 : VectorPath.Portable;

    public static TResult Run<TResult>(this VectorPath path, ILaneWork<TResult> work) => path switch
    {
        VectorPath.Avx512 => work.Run<Lanes512>(),
        VectorPath.Avx2 => work.Run<Lanes256>(),
        VectorPath.Portable => work.Run<Lanes128>(),
        _ => work.Run<Scalar>(),
    };

    public static string Name(this VectorPath path) => path switch
    {
        VectorPath.Avx512 => "AVX-512",
        VectorPath.Avx2 => "AVX2",
        VectorPath.Portable => "portable vectors",
        _ => "no vectors",
    };
}

using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Carbon;

/// <summary>
/// Least squares for <see cref="Weibull"/> by the Levenberg-Marquardt iteration of Moré (1978). No library will do: CBM-CFS3 holds
/// a ≥ 0 and b ≥ 0.7 by clamping each trial point without telling the solver, which then stalls short of the optimum on about one curve
/// in six. That stalled point is its answer, so every step must be the same.
/// </summary>
/// <param name="logAges">The logarithm of each age over the last.</param>
/// <param name="shares">Each value over the largest.</param>
internal sealed class ClampedFit(double[] logAges, double[] shares)
{
    private const double Tolerance = 1e-14, LeastB = 0.7;
    private const int MostEvaluations = 3000;

    private Pair scale;
    private double radius, damping;

    public (double A, double B) Solve()
    {
        var x = new Pair(1, LeastB);
        var here = Evaluate(x);
        bool isFirstTrial = true, hasMoved = true;
        for (int evaluations = 1; evaluations < MostEvaluations; evaluations++)
        {
            if (hasMoved)
            {
                evaluations += 2;
                var norms = new Pair(Math.Sqrt(here.Curvature.AA), Math.Sqrt(here.Curvature.BB));
                if (isFirstTrial)
                {
                    scale = new(norms.A == 0 ? 1 : norms.A, norms.B == 0 ? 1 : norms.B);
                    radius = 100 * (scale * x).Length;
                }
                if (Math.Abs(here.Gradient.A) <= Tolerance * norms.A * here.Error && Math.Abs(here.Gradient.B) <= Tolerance * norms.B * here.Error)
                {
                    break;
                }
                scale = new(Math.Max(scale.A, norms.A), Math.Max(scale.B, norms.B));
            }

            var step = Step(here);
            double length = (scale * step).Length;
            (radius, isFirstTrial) = (isFirstTrial ? Math.Min(radius, length) : radius, false);
            var trial = new Pair(Math.Max(x.A + step.A, 0), Math.Max(x.B + step.B, LeastB));
            var there = Evaluate(trial);
            var (ratio, hasSettled) = Judge(here, there.Error, step, length);
            hasMoved = ratio >= 1e-4;
            (x, here) = hasMoved ? (trial, there) : (x, here);
            if (hasSettled || radius <= Tolerance * (scale * x).Length)
            {
                break;
            }
        }
        return (x.A, x.B);
    }

    /// <summary>Compares the fall in error with that predicted for the unclamped step, and resizes the trust region.</summary>
    private (double Ratio, bool HasSettled) Judge(Point here, double error, Pair step, double length)
    {
        bool isWild = error >= 10 * here.Error;
        double squared = here.Error * here.Error, actual = isWild ? -1 : 1 - error * error / squared;
        double linear = here.Curvature.Times(step).Dot(step) / squared, damped = damping * length * length / squared, predicted = linear + 2 * damped;
        double ratio = predicted == 0 ? 0 : actual / predicted;
        if (ratio <= 0.25)
        {
            double shrink = isWild ? 0.1 : actual >= 0 ? 0.5 : Math.Max(0.1, 0.5 * (linear + damped) / (linear + damped - 0.5 * actual));
            (radius, damping) = (shrink * Math.Min(radius, 10 * length), damping / shrink);
        }
        else if (damping == 0 || ratio >= 0.75)
        {
            (radius, damping) = (2 * length, damping / 2);
        }
        return (ratio, Math.Abs(actual) <= Tolerance && predicted <= Tolerance && ratio <= 2);
    }

    /// <summary>The Gauss-Newton step, or the damped step that just fits the trust region.</summary>
    private Pair Step(Point here)
    {
        var step = here.Curvature.Solve(here.Gradient) * -1;
        double length = (scale * step).Length, excess = length - radius;
        if (excess <= 0.1 * radius)
        {
            damping = 0;
            return step;
        }

        double Correction(Symmetric matrix) => scale * scale * step * (1 / length) is var direction ? excess / radius / matrix.Solve(direction).Dot(direction) : 0;
        double slope = new Pair(here.Gradient.A / scale.A, here.Gradient.B / scale.B).Length;
        double low = here.Curvature.IsSingular ? 0 : Correction(here.Curvature), high = slope / radius;
        damping = Math.Min(Math.Max(damping, low), high) is > 0 and var held ? held : slope / length;
        for (int pass = 1; ; pass++)
        {
            damping = damping == 0 ? 0.001 * high : damping;
            var matrix = here.Curvature with { AA = here.Curvature.AA + damping * scale.A * scale.A, BB = here.Curvature.BB + damping * scale.B * scale.B };
            double earlier = excess;
            step = matrix.Solve(here.Gradient) * -1;
            length = (scale * step).Length;
            excess = length - radius;
            if (Math.Abs(excess) <= 0.1 * radius || (low == 0 && excess <= earlier && earlier < 0) || pass == 11)
            {
                return step;
            }
            (low, high) = excess > 0 ? (Math.Max(low, damping), high) : (low, Math.Min(high, damping));
            damping = Math.Max(low, damping + Correction(matrix));
        }
    }

    [MethodImpl(Compile.Kernel)]
    private Point Evaluate(Pair x)
    {
        double squares = 0, byA = 0, byB = 0, aa = 0, ab = 0, bb = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            double power = Math.Exp(x.B * logAges[i]), left = Math.Exp(-x.A * power), residual = shares[i] - (1 - left);
            double slopeA = -power * left, slopeB = slopeA * x.A * logAges[i];
            (squares, byA, byB) = (squares + residual * residual, byA + slopeA * residual, byB + slopeB * residual);
            (aa, ab, bb) = (aa + slopeA * slopeA, ab + slopeA * slopeB, bb + slopeB * slopeB);
        }
        return new(Math.Sqrt(squares), new(byA, byB), new(aa, ab, bb));
    }

    /// <summary>The residuals' norm, J'r and J'J.</summary>
    private readonly record struct Point(double Error, Pair Gradient, Symmetric Curvature);

    private readonly record struct Pair(double A, double B)
    {
        public double Length => Math.Sqrt(Dot(this));

        public static Pair operator *(Pair left, Pair right) => new(left.A * right.A, left.B * right.B);

        public static Pair operator *(Pair left, double factor) => new(left.A * factor, left.B * factor);

        public double Dot(Pair other) => A * other.A + B * other.B;
    }

    private readonly record struct Symmetric(double AA, double AB, double BB)
    {
        public bool IsSingular => !(Determinant > 0);

        private double Determinant => AA * BB - AB * AB;

        public Pair Times(Pair x) => new(AA * x.A + AB * x.B, AB * x.A + BB * x.B);

        /// <summary>With the pseudo-inverse, if it is singular.</summary>
        public Pair Solve(Pair y) => !IsSingular ? new Pair(BB * y.A - AB * y.B, AA * y.B - AB * y.A) * (1 / Determinant)
            : (AA + BB) * (AA + BB) is > 0 and var squaredTrace ? Times(y) * (1 / squaredTrace)
            : default;
    }
}

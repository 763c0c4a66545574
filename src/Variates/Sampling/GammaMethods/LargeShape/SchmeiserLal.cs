using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// G4PE, of Schmeiser and Lal (1980), for a &gt; 1. The envelope has ten regions: four rectangles under the density,
/// two over its cap, two triangles and two exponential tails. The squeezes are our own.
/// </summary>
internal readonly struct SchmeiserLal : IGammaAlgorithm
{
    private readonly ModeDensity _g;
    private readonly Side _left, _right;

    // Running sums of the regions' areas, from 0.
    private readonly Sums _p;

    public SchmeiserLal(double a)
    {
        _g = new(a);
        double m = _g.M, d = Math.Sqrt(m);
        Side l = _left = d > 1 ? new(_g, d * (d - 1), (d - 1) * (d - 1)) : new(_g, 0, 0);
        Side r = _right = new(_g, m + d, (d + 1) * (d + 1));
        ReadOnlySpan<double> areas =
        [
            l.FOuter * (l.Edge - l.Outer), l.FEdge * (m - l.Edge), r.FEdge * d, r.FOuter * (r.Outer - r.Edge),
            (1 - l.FEdge) * (m - l.Edge), (1 - r.FEdge) * d,
            (l.FEdge - l.FOuter) * (l.Edge - l.Outer) / 2, (r.FEdge - r.FOuter) * (r.Outer - r.Edge) / 2,
            l.FOuter * l.TailScale, r.FOuter * -r.TailScale,
        ];
        for (int j = 0; j < areas.Length; j++)
            _p[j + 1] = _p[j] + areas[j];
    }

    public double ExpectedTrials => _p[10] / _g.Area;

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double p = words.Uniform() * _p[10], m = _g.M;
            int j = 1;
            while (p > _p[j])
                j++;
            double r = (p - _p[j - 1]) / (_p[j] - _p[j - 1]);
            if (j <= 4)
            {
                ReadOnlySpan<double> ends = [_left.Outer, _left.Edge, m, _right.Edge, _right.Outer];
                return ends[j - 1] + r * (ends[j] - ends[j - 1]);
            }

            ref readonly Side s = ref j % 2 == 1 ? ref _left : ref _right;
            double v = words.Uniform(), x, w;
            bool squeezed;
            if (j <= 6)
            {
                (x, w, squeezed) = (s.Edge + v * (m - s.Edge), s.FEdge + r * (1 - s.FEdge), r <= v);
            }
            else if (j <= 8)
            {
                v = Math.Max(v, words.Uniform());
                (x, w) = (s.Outer + v * (s.Edge - s.Outer), s.FOuter + r * v * (s.FEdge - s.FOuter));
                squeezed = w <= v * s.FEdge;
            }
            else
            {
                double logR = Log(r);
                (x, w, squeezed) = (s.Outer + s.TailScale * logR, v * r * s.FOuter, v * r <= 1 + logR);
            }

            if (x > 0 && (squeezed || Log(w) <= _g.LogAt(x)))
                return x;
        }
    }

    /// <summary>One side of the mode: its inflection point, where its tail starts, and the density at each.</summary>
    private readonly struct Side(ModeDensity g, double edge, double outer)
    {
        public double Edge { get; } = edge;

        public double Outer { get; } = outer;

        public double FEdge { get; } = g.At(edge);

        public double FOuter { get; } = g.At(outer);

        /// <summary>Negative on the right.</summary>
        public double TailScale { get; } = outer / (g.M - outer);
    }

    [InlineArray(11)]
    private struct Sums
    {
        private double _first;
    }
}

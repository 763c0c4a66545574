namespace Variates.Numerics;

internal static class RootFinder
{
    /// <summary>
    /// The x &gt; 0 at which a function falls through 0, given that it is positive before and negative after. It
    /// widens a bracket about the guess, and closes it by the Illinois form of false position.
    /// </summary>
    public static double OfFalling(Func<double, double> function, double guess)
    {
        (double X, double Y) low = (guess, function(guess)), high = low;
        for (double factor = 1.25; high.Y > 0 && high.X < double.MaxValue; factor *= factor)
            (low, high) = (high, At(Math.Min(high.X * factor, double.MaxValue)));
        for (double factor = 1.25; low.Y < 0 && low.X > LaneMath.MinNormal; factor *= factor)
            (high, low) = (low, At(Math.Max(low.X / factor, LaneMath.MinNormal)));

        int lastSide = 0;
        for (int step = 0; low.Y > 0 && high.Y < 0 && high.X - low.X > 1e-15 * low.X; step++)
        {
            // Halving makes the progress certain, where the bracket is wide or rounding has made the function ragged.
            double x = low.X + (high.X - low.X) * (low.Y / (low.Y - high.Y));
            if (high.X > 2 * low.X)
                x = Math.Sqrt(low.X) * Math.Sqrt(high.X);
            else if (step > 30 || !(x >= low.X && x <= high.X))
                x = low.X + (high.X - low.X) / 2;
            else if (x == low.X || x == high.X)
                return x;

            var point = At(x);
            int side = point.Y > 0 ? 1 : -1;
            double damping = side == lastSide ? 0.5 : 1;
            (low, high) = side > 0 ? (point, (high.X, high.Y * damping)) : ((low.X, low.Y * damping), point);
            lastSide = side;
        }

        return low.Y <= 0 ? low.X : high.X;

        (double X, double Y) At(double x) => (x, function(x));
    }
}

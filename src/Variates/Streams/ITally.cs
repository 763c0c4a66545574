namespace Variates.Streams;

/// <summary>Where an algorithm notes its work. The calls compile to nothing unless the draw is being counted.</summary>
internal interface ITally
{
    void CountTrial();

    void CountTerm();

    void CountQuickAcceptance();
}

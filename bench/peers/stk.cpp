// Times the Synthesis ToolKit's Guitar and Twang (Cook and Scavone) on six ringing open strings.
// It does the work of InstrumentBenchmark.guitar and LoopBenchmark, and prints ns a string-sample.
//
//   g++ -O3 -march=native bench/peers/stk.cpp -lstk -o stk && ./stk

#include <stk/Guitar.h>
#include <stk/Twang.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <vector>

namespace {

constexpr int kRateHz = 48000;
constexpr int kBlockFrames = 256;
constexpr int kBlocksAChord = 188;  // one second
constexpr int kChords = 800;
constexpr std::array<int, 6> kOpenKeys = {40, 45, 50, 55, 59, 64};

volatile double sink;  // keeps the compiler from dropping the work

double keyHz(int key) { return 440 * std::pow(2, (key - 69) / 12.0); }

// The quickest of the chords, each plucked and then rendered for a second.
template <typename Pluck, typename Tick>
double nanosAStringSample(Pluck pluck, Tick tick) {
  std::vector<double> nanos;
  std::array<double, kBlockFrames> block;
  for (int chord = 0; chord < kChords; chord++) {
    auto start = std::chrono::steady_clock::now();
    pluck();
    for (int b = 0; b < kBlocksAChord; b++) {
      std::generate(block.begin(), block.end(), tick);
      sink = block[b % kBlockFrames];
    }
    std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    nanos.push_back(time.count() / (kOpenKeys.size() * kBlocksAChord * kBlockFrames));
  }
  return *std::min_element(nanos.begin(), nanos.end());
}

double timeGuitar() {
  stk::Guitar guitar(kOpenKeys.size());
  return nanosAStringSample(
      [&] {
        for (unsigned s = 0; s < kOpenKeys.size(); s++) guitar.noteOn(keyHz(kOpenKeys[s]), 0.7, s);
      },
      [&] { return guitar.tick(); });
}

double timeTwang() {
  std::array<stk::Twang, kOpenKeys.size()> strings;
  for (unsigned s = 0; s < strings.size(); s++) strings[s].setFrequency(keyHz(kOpenKeys[s]));
  return nanosAStringSample(
      [&] {
        for (stk::Twang& string : strings) string.tick(1);
      },
      [&] {
        double sum = 0;
        for (stk::Twang& string : strings) sum += string.tick(0);
        return sum;
      });
}

}  // namespace

int main() {
  stk::Stk::setSampleRate(kRateHz);
  std::printf("Guitar %.2f\n", timeGuitar());
  std::printf("Twang %.2f\n", timeTwang());
}

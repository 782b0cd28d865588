// Times the commuted piano of Faust's STK library (Michon and Smith) on 64 ringing keys.
// It does the work of InstrumentBenchmark.piano, and prints its best ns a voice-sample.
// bench/run generates faust-piano.h from the example that Debian installs.

#include <faust/dsp/dsp.h>
#include <faust/gui/MapUI.h>
#include <faust/gui/meta.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <vector>

#include "faust-piano.h"

int main() {
  constexpr int keys = 64, lowestKey = 33, blockFrames = 256, blocks = 188, chords = 30;
  std::vector<Piano> voices(keys);
  std::vector<MapUI> controls(keys);
  for (int v = 0; v < keys; v++) {
    voices[v].init(48000);
    voices[v].buildUserInterface(&controls[v]);
    controls[v].setParamValue("freq", 440 * std::pow(2, (lowestKey + v - 69) / 12.0));
    controls[v].setParamValue("gain", 0.7);
  }
  FAUSTFLOAT left[blockFrames], right[blockFrames];
  FAUSTFLOAT* outputs[] = {left, right};
  std::vector<double> nanos;
  for (int chord = 0; chord < chords; chord++) {
    auto start = std::chrono::steady_clock::now();
    for (int block = 0; block < blocks; block++) {
      for (int v = 0; v < keys; v++) {
        if (block < 2) controls[v].setParamValue("gate", block);
        voices[v].compute(blockFrames, nullptr, outputs);
      }
    }
    std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    nanos.push_back(time.count() / (keys * blocks * blockFrames));
  }
  std::printf("%.2f\n", *std::min_element(nanos.begin(), nanos.end()));
}

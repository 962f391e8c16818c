package org.series200.debugger.script;

import org.series200.machine.devices.DeviceAddress;

/** A device, and the word that is at fault if the machine turns out to have none such. */
record NamedDevice(DeviceAddress address, Word word) {}

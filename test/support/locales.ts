export const LOCALES =
  `en-US en-GB en-AU en-IN de de-AT fr fr-CA es es-MX ca pt pt-PT it nl sv da nb fi et lt lv pl cs sk
  hu ro hr sl bg ru uk el tr he ar ar-EG fa ur hi bn ta th my vi id sw am ja ko zh zh-TW
  af az be eu gl hy is ka kk km ky lo mk ml mn pa ms ne sq sr te uz`.split(/\s+/);
